/** Every legal deadline in one place: the board, and the reminders. */
@NullMarked
package pl.taryfa.web.deadlines;

import org.jspecify.annotations.NullMarked;
