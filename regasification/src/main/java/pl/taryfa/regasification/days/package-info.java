/** What each user unloads, sends out and loads, and the variable fee. */
@NullMarked
package pl.taryfa.regasification.days;

import org.jspecify.annotations.NullMarked;
