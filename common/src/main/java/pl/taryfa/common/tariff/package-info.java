/** Tariffs as data: dated, immutable versions that hold every rate, factor and clause number. */
@NullMarked
package pl.taryfa.common.tariff;

import org.jspecify.annotations.NullMarked;
