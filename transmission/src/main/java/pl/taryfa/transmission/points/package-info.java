/** The entries to the network and the exits from it (3.2, 3.3). */
@NullMarked
package pl.taryfa.transmission.points;

import org.jspecify.annotations.NullMarked;
