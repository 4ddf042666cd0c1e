/** What was held and used in a month, in terms that the shared pages can show for any activity. */
@NullMarked
package pl.taryfa.common.usage;

import org.jspecify.annotations.NullMarked;
