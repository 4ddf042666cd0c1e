/** Orders and resales, and the fees that follow from them alone. */
@NullMarked
package pl.taryfa.regasification.orders;

import org.jspecify.annotations.NullMarked;
