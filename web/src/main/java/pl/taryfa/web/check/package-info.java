/** The invoice check: a received FA(3) document, set against what the tariff gives for the same month. */
@NullMarked
package pl.taryfa.web.check;

import org.jspecify.annotations.NullMarked;
