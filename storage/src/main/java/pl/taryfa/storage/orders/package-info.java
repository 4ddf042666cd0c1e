/** Orders, and the offer that they must fit. */
@NullMarked
package pl.taryfa.storage.orders;

import org.jspecify.annotations.NullMarked;
