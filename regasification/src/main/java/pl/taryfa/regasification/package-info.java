/** The place of the LNG terminal's tariff. It has no rules yet, so regasification contracts are not billed. */
@NullMarked
package pl.taryfa.regasification;

import org.jspecify.annotations.NullMarked;
