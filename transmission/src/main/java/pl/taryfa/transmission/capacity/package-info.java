/** What is paid for holding capacity, used or not (4.1.2-3, 8.2, 10). */
@NullMarked
package pl.taryfa.transmission.capacity;

import org.jspecify.annotations.NullMarked;
