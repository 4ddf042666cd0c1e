/** What the activities' rules are given, and the steps that they share. */
@NullMarked
package pl.taryfa.common.rules;

import org.jspecify.annotations.NullMarked;
