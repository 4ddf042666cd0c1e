/** The order form, prices and technical capacity of storage. */
@NullMarked
package pl.taryfa.storage.sales;

import org.jspecify.annotations.NullMarked;
