package pl.taryfa.transmission.tariff;

import java.util.List;
import java.util.OptionalInt;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Coded;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointKind;
import pl.taryfa.transmission.points.TariffGroup;

/** One version of the tariff, with the values that several rules share. A rule declares those that it alone needs. */
public record TransmissionTariff(TariffVersion version) {

    /** The two rows of the table of ex-ante discounts (10.4.2). */
    private enum Discounted implements Coded {
        BORDER,
        OTHER
    }

    /** The kinds of overrun that have a factor of their own (4.1.14, 4.1.16, 4.3.2.4, 4.1.23, 10.3.8). */
    public enum Overrun implements Coded {
        ORDINARY,
        STATION_LIMIT,
        START_UP,
        RESTRICTION,
        INTERRUPTION
    }

    private static final Unit RATE_UNIT = Unit.GROSZ_PER_KWH_H_PER_HOUR;
    private static final Parameter RATE = Parameter.table("rate", RATE_UNIT, TariffGroup.values());
    private static final Parameter MULTIPLIER = Parameter.table(
            "multiplier", Unit.NONE, Product.QUARTERLY, Product.MONTHLY, Product.DAILY, Product.WITHIN_DAY);
    private static final Parameter DISCOUNT =
            Parameter.table("interruptible-discount", Unit.PERCENT, Discounted.values());
    private static final Parameter DISCOUNTED_RATE_PLACES = Parameter.places("interruptible-rate-places");
    private static final Parameter REVERSE_FACTOR = Parameter.figure("reverse-factor", Unit.NONE);
    private static final Parameter REDUCTION_RATE = Parameter.table("reduction-rate", RATE_UNIT, Area.values());
    private static final Parameter OVERRUN_FACTOR = Parameter.table("overrun-factor", Unit.NONE, Overrun.values());
    private static final Parameter BY_DAY_NEEDS_OVER_NOMINATION =
            Parameter.yesOrNo("daily-overrun-needs-over-nomination");
    private static final Parameter CLAUSES = Parameter.clauses(Clause.values());

    public static final List<Parameter> PARAMETERS = List.of(
            RATE,
            MULTIPLIER,
            DISCOUNT,
            DISCOUNTED_RATE_PLACES,
            REVERSE_FACTOR,
            REDUCTION_RATE,
            OVERRUN_FACTOR,
            BY_DAY_NEEDS_OVER_NOMINATION,
            CLAUSES);

    /** The rate for yearly firm capacity (4.2.1). */
    public Calculation rate(Point point) {
        return version.figure(Symbol.of("S_s", "symbol.rate"), RATE, point.group());
    }

    public Calculation multiplier(Product product) {
        return version.figure(Symbol.of("M_n", "symbol.multiplier." + product.code()), MULTIPLIER, product);
    }

    public Calculation discount(Point point) {
        Discounted row = point.kind() == PointKind.BORDER ? Discounted.BORDER : Discounted.OTHER;
        return version.figure(Symbol.of("R_p", "symbol.discount." + row.code()), DISCOUNT, row);
    }

    /** The places to which a discounted rate is rounded, if this version rounds it. */
    public OptionalInt discountedRatePlaces() {
        return version.places(DISCOUNTED_RATE_PLACES);
    }

    public Calculation reverseFactor() {
        return version.figure(Symbol.of("k_R", "symbol.reverse-factor"), REVERSE_FACTOR);
    }

    public Calculation reductionRate(Area area) {
        return version.figure(Symbol.of("S_SR", "symbol.reduction-rate", area.code()), REDUCTION_RATE, area);
    }

    public Calculation overrunFactor(Overrun kind) {
        return version.figure(Symbol.of("k", "symbol.overrun-factor." + kind.code()), OVERRUN_FACTOR, kind);
    }

    /** Whether overruns are charged by the day only where every booking came by over-nomination (4.1.18). */
    public boolean dailyOverrunNeedsOverNomination() {
        return version.isOn(BY_DAY_NEEDS_OVER_NOMINATION);
    }

    public Citation cite(Clause... clauses) {
        return cite(List.of(clauses));
    }

    public Citation cite(List<Clause> clauses) {
        return version.cite(CLAUSES, clauses);
    }
}
