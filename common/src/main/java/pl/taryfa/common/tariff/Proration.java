package pl.taryfa.common.tariff;

import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;

/** Where a tariff changes inside a period, each part pays the whole period's fee at its own rates, by its days. */
public record Proration(GasPeriod part, GasPeriod whole) {
    private static final Symbol DAYS_UNDER_TARIFF = Symbol.of("d_i", "symbol.days-under-tariff");
    private static final Symbol DAYS_BILLED = Symbol.of("d", "symbol.days-billed");

    public boolean isWhole() {
        return part.equals(whole);
    }

    /** The part's share of a fee for the whole period. */
    public Calculation of(Calculation fee) {
        if (isWhole()) {
            return fee;
        }
        return fee.times(DAYS_UNDER_TARIFF, Unit.DAY.of(part.dayCount()))
                .dividedBy(Calculation.of(DAYS_BILLED, Unit.DAY.of(whole.dayCount())));
    }
}
