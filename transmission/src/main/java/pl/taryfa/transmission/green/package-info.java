/** The rebates for renewable and low-carbon gas (4.1.29). */
@NullMarked
package pl.taryfa.transmission.green;

import org.jspecify.annotations.NullMarked;
