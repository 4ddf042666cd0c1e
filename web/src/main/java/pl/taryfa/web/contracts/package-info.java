/** The parties: who sells, who buys, and under which contract. */
@NullMarked
package pl.taryfa.web.contracts;

import org.jspecify.annotations.NullMarked;
