/** Invoices: what they hold, their numbers, their keeping, and the pages that show them. */
@NullMarked
package pl.taryfa.web.invoices;

import org.jspecify.annotations.NullMarked;
