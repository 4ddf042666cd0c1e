/** The order form, prices, technical capacity and booking plans of transmission. */
@NullMarked
package pl.taryfa.transmission.sales;

import org.jspecify.annotations.NullMarked;
