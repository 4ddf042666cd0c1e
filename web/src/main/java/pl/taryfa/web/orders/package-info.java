/** Orders and resales, from the customer’s form to the clerk’s decision. An accepted one becomes rows that are billed. */
@NullMarked
package pl.taryfa.web.orders;

import org.jspecify.annotations.NullMarked;
