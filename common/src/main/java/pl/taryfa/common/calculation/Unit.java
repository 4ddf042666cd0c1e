package pl.taryfa.common.calculation;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/** The units in which tariffs state their figures. The symbols are the same in every language. */
@SuppressWarnings("ImmutableEnumChecker") // BigFraction is immutable, though not annotated as such.
public enum Unit {
    NONE("", Measure.NUMBER),
    /** Written as 6%, reckoned as 0.06. */
    PERCENT("%", Measure.NUMBER),
    ZLOTY("zł", new Measure(1, 0, 0, BigFraction.ONE)),
    /** Grosze for each kWh/h of capacity, for each hour. */
    GROSZ_PER_KWH_H_PER_HOUR("gr/(kWh/h)/h", new Measure(1, -1, 0, BigFraction.of(1, 100))),
    KWH_PER_HOUR("kWh/h", new Measure(0, 1, -1, BigFraction.ONE)),
    MWH("MWh", new Measure(0, 1, 0, BigFraction.of(1000))),
    HOUR("h", new Measure(0, 0, 1, BigFraction.ONE)),
    DAY("d", new Measure(0, 0, 1, BigFraction.of(24)));

    private final String symbol;
    private final Measure measure;

    Unit(String symbol, Measure measure) {
        this.symbol = symbol;
        this.measure = measure;
    }

    public String symbol() {
        return symbol;
    }

    public Quantity of(long amount) {
        return of(BigDecimal.valueOf(amount));
    }

    public Quantity of(BigDecimal amount) {
        return new Quantity(amount, this);
    }

    Measure measure() {
        return measure;
    }
}
