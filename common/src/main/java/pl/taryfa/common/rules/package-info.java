/** What a rule is given, where an activity's facts are all rows of files. */
@NullMarked
package pl.taryfa.common.rules;

import org.jspecify.annotations.NullMarked;
