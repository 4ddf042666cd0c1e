package pl.taryfa.common.prices;

import java.math.BigDecimal;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calendar.GasPeriod;

/** An index's value in one area over a run of gas days. */
public record Price(PriceIndex index, Area area, GasPeriod period, BigDecimal value) {

    public Calculation figure() {
        return figure(index.code());
    }

    /** Under another symbol, for a formula that holds several values of one index. */
    public Calculation figure(String symbol) {
        return Calculation.of(
                Symbol.of(symbol, "price." + index.code(), area.code()),
                index.unit().of(value));
    }
}
