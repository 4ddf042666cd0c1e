/** The fee for an order (5.1, 6.1-3). */
@NullMarked
package pl.taryfa.storage.fees;

import org.jspecify.annotations.NullMarked;
