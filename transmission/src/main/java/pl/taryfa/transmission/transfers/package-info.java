/** Capacity that changes hands or form after it was booked: resale (4.1.11) and conversion (4.2.4-6). */
@NullMarked
package pl.taryfa.transmission.transfers;

import org.jspecify.annotations.NullMarked;
