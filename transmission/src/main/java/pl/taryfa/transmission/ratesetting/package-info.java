/** Multipliers, seasonal factors, discounts and sub-accounts, by the tariff network code (Regulation 2017/460). */
@NullMarked
package pl.taryfa.transmission.ratesetting;

import org.jspecify.annotations.NullMarked;
