/** The yearly settlement of the LNG that the terminal burns (4.3). */
@NullMarked
package pl.taryfa.regasification.fuel;

import org.jspecify.annotations.NullMarked;
