/** Flow above the capacity held (4.1.14-18, 4.1.28). */
@NullMarked
package pl.taryfa.transmission.overrun;

import org.jspecify.annotations.NullMarked;
