/** Words for people, kept apart from the language in which they will be read. */
@NullMarked
package pl.taryfa.common.text;

import org.jspecify.annotations.NullMarked;
