/** The transmission operator's credits, passed on to the customers (7.3). */
@NullMarked
package pl.taryfa.storage.passedon;

import org.jspecify.annotations.NullMarked;
