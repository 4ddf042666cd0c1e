/** The standard rate of VAT, by date. */
@NullMarked
package pl.taryfa.web.vat;

import org.jspecify.annotations.NullMarked;
