/** The order form, prices and technical capacity of the terminal. */
@NullMarked
package pl.taryfa.regasification.sales;

import org.jspecify.annotations.NullMarked;
