package pl.taryfa.common.calculation;

import java.math.BigDecimal;
import pl.taryfa.common.calculation.Measure.Base;

/** The units in which tariffs state their figures. The symbols are the same in every language. */
@SuppressWarnings("ImmutableEnumChecker") // BigFraction is immutable, though not annotated as such.
public enum Unit {
    NONE("", Measure.NUMBER),
    /** Written as 6%, reckoned as 0.06. */
    PERCENT("%", Measure.NUMBER),
    /** One event or service, as an invoice counts it. */
    ITEM("szt.", Measure.NUMBER),
    ZLOTY("zł", Measure.of(Base.ZLOTY)),
    THOUSAND_ZLOTY("tys. zł", Measure.of(Base.ZLOTY).scaled(1000, 1)),
    ZLOTY_PER_HOUR("zł/h", Measure.of(Base.ZLOTY).per(Base.HOUR)),
    ZLOTY_PER_KWH("zł/kWh", Measure.of(Base.ZLOTY).per(Base.KWH)),
    ZLOTY_PER_MWH("zł/MWh", Measure.of(Base.ZLOTY).per(Base.KWH).scaled(1, 1000)),
    ZLOTY_PER_MWH_PER_DAY(
            "zł/MWh/d", Measure.of(Base.ZLOTY).per(Base.KWH).per(Base.HOUR).scaled(1, 24_000)),
    /** Złoty for each MWh/h of capacity, for each hour. */
    ZLOTY_PER_MWH_H_PER_HOUR(
            "zł/(MWh/h)/h", Measure.of(Base.ZLOTY).per(Base.KWH).scaled(1, 1000)),
    /** Złoty for each MWh/d of capacity, for each day. */
    ZLOTY_PER_MWH_D_PER_DAY("zł/(MWh/d)/d", Measure.of(Base.ZLOTY).per(Base.KWH).scaled(1, 1000)),
    /** A month has no fixed length, so a monthly rate is reckoned as the price of one month. */
    ZLOTY_PER_MONTH("zł/m-c", Measure.of(Base.ZLOTY)),
    ZLOTY_PER_MWH_PER_MONTH("zł/MWh/m-c", Measure.of(Base.ZLOTY).per(Base.KWH).scaled(1, 1000)),
    /** Grosze for each kWh/h of capacity, for each hour. */
    GROSZ_PER_KWH_H_PER_HOUR(
            "gr/(kWh/h)/h", Measure.of(Base.ZLOTY).per(Base.KWH).scaled(1, 100)),
    KWH("kWh", Measure.of(Base.KWH)),
    MWH("MWh", Measure.of(Base.KWH).scaled(1000, 1)),
    KWH_PER_HOUR("kWh/h", Measure.of(Base.KWH).per(Base.HOUR)),
    MWH_PER_HOUR("MWh/h", Measure.of(Base.KWH).per(Base.HOUR).scaled(1000, 1)),

    /** One MWh kept for one day. */
    MWH_DAY("MWh·d", Measure.of(Base.KWH).times(Measure.of(Base.HOUR)).scaled(24_000, 1)),
    KWH_PER_M3("kWh/m³", Measure.of(Base.KWH).per(Base.CUBIC_METRE)),
    M3_PER_HOUR("m³/h", Measure.of(Base.CUBIC_METRE).per(Base.HOUR)),
    MG_PER_M3("mg/m³", Measure.of(Base.MILLIGRAM).per(Base.CUBIC_METRE)),
    UG_PER_M3("µg/m³", Measure.of(Base.MILLIGRAM).per(Base.CUBIC_METRE).scaled(1, 1000)),
    KELVIN("K", Measure.of(Base.KELVIN)),
    /** As large as a kelvin. A formula that needs the absolute temperature adds the offset itself. */
    CELSIUS("°C", Measure.of(Base.KELVIN)),
    MINUTE("min", Measure.of(Base.HOUR).scaled(1, 60)),
    HOUR("h", Measure.of(Base.HOUR)),
    DAY("d", Measure.of(Base.HOUR).scaled(24, 1));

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
