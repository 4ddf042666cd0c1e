package pl.taryfa.regasification.orders;

import java.math.BigDecimal;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.OfContract;

/**
 * Part or all of an order that another contract takes over, at the seller's rates (4.1.9).
 *
 * @param order what is sold from: an order or an earlier resale
 * @param contract the buyer's
 */
public record Resale(String code, String order, String contract, GasPeriod period, BigDecimal quantity)
        implements OfContract {}
