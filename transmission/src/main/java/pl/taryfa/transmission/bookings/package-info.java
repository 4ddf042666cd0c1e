/** Capacity that a contract holds at a point (4.1.4-9, 10.1). */
@NullMarked
package pl.taryfa.transmission.bookings;

import org.jspecify.annotations.NullMarked;
