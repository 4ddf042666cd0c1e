/** The sales register, for the accounting system. */
@NullMarked
package pl.taryfa.web.sales;

import org.jspecify.annotations.NullMarked;
