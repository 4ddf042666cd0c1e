package pl.taryfa.transmission.tariff;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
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
    private static final Parameter RATE = Parameter.table("rate", RATE_UNIT, groups(false));
    public static final Parameter MULTIPLIER =
            Parameter.table("multiplier", Unit.NONE, Product.shortTerm().toArray(Coded[]::new));
    public static final Parameter DISCOUNT =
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

    private static final Parameter LNG_DISCOUNT =
            Parameter.figure("lng-entry-discount", Unit.PERCENT).asOptional();
    private static final Parameter TRANSIT_RATE = Parameter.table(
                    "transit-rate", Unit.ZLOTY_PER_MWH_D_PER_DAY, groups(true))
            .asOptional();
    public static final Parameter TRANSIT_MULTIPLIER = Parameter.table(
                    "transit-multiplier", Unit.NONE, Product.shortTerm().toArray(Coded[]::new))
            .asOptional();
    public static final Parameter TRANSIT_DISCOUNT =
            Parameter.figure("transit-discount", Unit.PERCENT).asOptional();

    /** What the regulator's consultation paper provides for, and no shipped tariff has. */
    public static final List<Parameter> OPTIONS =
            List.of(LNG_DISCOUNT, TRANSIT_RATE, TRANSIT_MULTIPLIER, TRANSIT_DISCOUNT);

    /** Whether the rate less the ex-ante discount is rounded. The operator's own invoice rounds it to four places. */
    public static final TariffChoice ROUNDED_DISCOUNT =
            TariffChoice.ofPlaces(DISCOUNTED_RATE_PLACES, 4, CLAUSES, Clause.INTERRUPTIBLE_YEARLY);

    public static final TariffChoice BY_DAY_ONLY_IF_OVER_NOMINATED =
            TariffChoice.ofSwitch(BY_DAY_NEEDS_OVER_NOMINATION, CLAUSES, Clause.OVERRUN_WITHOUT_LONG_BOOKING);

    public static final TariffChoice DAILY_OVERRUNS_ONCE =
            TariffChoice.optional("daily-overruns-once", CLAUSES, Clause.HOURS_OF_DAY_PRODUCTS);

    public static final TariffChoice PEAK_OF_WHOLE_EVENT =
            TariffChoice.optional("peak-of-whole-event", CLAUSES, Clause.OVERRUN_CONSENTED, Clause.RESTRICTION_BREACH);

    public static final TariffChoice INTERRUPTION_NEEDS_NOTICE =
            TariffChoice.optional("interruption-needs-notice", CLAUSES, Clause.INTERRUPTION_BREACH);

    public static final TariffChoice REDUCTION_ON_START_UP_PEAK = TariffChoice.optional(
            "reduction-on-start-up-peak", CLAUSES, Clause.PRESSURE_REDUCTION, Clause.START_UP_TOP_UP);

    public static final List<TariffChoice> CHOICES = List.of(
            PEAK_OF_WHOLE_EVENT,
            INTERRUPTION_NEEDS_NOTICE,
            REDUCTION_ON_START_UP_PEAK,
            DAILY_OVERRUNS_ONCE,
            BY_DAY_ONLY_IF_OVER_NOMINATED,
            ROUNDED_DISCOUNT);

    private static final Calculation FULL_RATE = Calculation.constant(Unit.PERCENT.of(100));

    /** The rate for yearly firm capacity (4.2.1), less any discount that the tariff states apart for the LNG entry. */
    public Calculation rate(Point point) {
        Calculation rate = version.figure(Symbol.of("S_s", "symbol.rate"), ratesAt(point), point.group());
        return point.group() == TariffGroup.E_ENTRY_LNG && version.sets(LNG_DISCOUNT)
                ? rate.times(FULL_RATE.minus(
                        version.figure(Symbol.of("R_LNG", "parameter.lng-entry-discount"), LNG_DISCOUNT)))
                : rate;
    }

    /** The rate less the ex-ante discount (10.4.1). */
    public Calculation discountedRate(Point point) {
        Calculation rate = rate(point).times(FULL_RATE.minus(discount(point)));
        OptionalInt places = discountedRatePlaces();
        return places.isEmpty()
                ? rate
                : rate.roundedTo(places.getAsInt())
                        .as(
                                Symbol.of("S_p", "symbol.discounted-rate"),
                                ratesAt(point).unit());
    }

    public boolean prices(TariffGroup group) {
        return version.find(group.isTransit() ? TRANSIT_RATE : RATE, group.code())
                .isPresent();
    }

    public Calculation multiplier(Product product) {
        return multiplier(MULTIPLIER, product);
    }

    /** The transit pipeline has multipliers of its own, and no seasons. */
    public Calculation multiplier(Product product, Point point, GasMonth month) {
        return point.group().isTransit()
                ? multiplier(TRANSIT_MULTIPLIER, product)
                : Seasons.corrected(multiplier(product), product, month, version);
    }

    public Calculation discount(Point point) {
        if (point.group().isTransit()) {
            return version.figure(Symbol.of("R_p", "parameter.transit-discount"), TRANSIT_DISCOUNT);
        }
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

    /** True if this version answers a question in the second way, which the choice's name describes. */
    public boolean chooses(TariffChoice choice) {
        return choice.isSecondIn(version);
    }

    /** What a line says when its amount rests on the answer to a question. */
    public List<Text> reading(TariffChoice choice) {
        return choice.notesIn(version);
    }

    public Citation cite(Clause... clauses) {
        return cite(List.of(clauses));
    }

    public Citation cite(List<Clause> clauses) {
        return version.cite(CLAUSES, clauses);
    }

    private Calculation multiplier(Parameter table, Product product) {
        return version.figure(Symbol.of("M_n", "symbol.multiplier." + product.code()), table, product);
    }

    private static Parameter ratesAt(Point point) {
        return point.group().isTransit() ? TRANSIT_RATE : RATE;
    }

    private static Coded[] groups(boolean transit) {
        return Stream.of(TariffGroup.values())
                .filter(group -> group.isTransit() == transit)
                .toArray(Coded[]::new);
    }
}
