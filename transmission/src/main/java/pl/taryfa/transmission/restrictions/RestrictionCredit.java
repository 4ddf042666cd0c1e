package pl.taryfa.transmission.restrictions;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.capacity.CapacityFee;
import pl.taryfa.transmission.startup.StartUp;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TimeLimit;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.Grounds;
import pl.taryfa.transmission.usage.Holding;
import pl.taryfa.transmission.usage.PointUse;

/**
 * For each restricted hour, the firm bookings' fee for that hour × (firm − level) / firm (5.2), and the same share of
 * their fee for pressure reduction (8.2.5). Summed over a stretch of hours, that is {@code F × (T − L / M_p)}.
 */
public final class RestrictionCredit {

    /** An exit's credit for any other cause needs a restriction longer than this (5.2.3). */
    public static final Parameter SHORTEST = Parameter.count("restriction-credit-after", Unit.MINUTE);

    public static final EventCharge OF_CAPACITY = EventCharge.of("restriction-credit", Positions.RESTRICTION_CREDIT);
    public static final EventCharge OF_REDUCTION = EventCharge.of("reduction-credit", Positions.RESTRICTION_CREDIT);

    private final Restriction restriction;
    private final RestrictedPoint at;
    private final PointUse use;
    private final Span span;
    private final Predicate<Holding> credited;
    private final List<Stretch> stretches;
    private final List<Holding> bookings;

    private RestrictionCredit(Restriction restriction, RestrictedPoint at, Span span, Predicate<Holding> credited) {
        this.restriction = restriction;
        this.at = at;
        this.use = at.use();
        this.span = span;
        this.credited = credited;
        this.stretches = Stretch.of(at, restriction.allowed(), restriction.within(span.period()));
        this.bookings = stretches.stream()
                .flatMap(stretch -> stretch.firm().stream())
                .distinct()
                .toList();
    }

    /** The credits for one row, or only their part that falls on the fees of some bookings. */
    static ContractCharges of(Restriction restriction, RestrictedPoint at, Predicate<Holding> credited) {
        GasPeriod days = at.month().daysOf(restriction.time().days());
        if (restriction.exclusion().isPresent()) {
            return refusal(
                    restriction,
                    at.use(),
                    days,
                    Text.of(
                            "restriction.excluded",
                            restriction.point(),
                            restriction.time(),
                            restriction.reason().orElseThrow()));
        }
        return ContractCharges.joining(Span.over(at.month().tariffs(), days).stream()
                .map(span -> new RestrictionCredit(restriction, at, span, credited).credit())
                .toList());
    }

    private static ContractCharges refusal(Restriction restriction, PointUse use, GasPeriod days, Text reason) {
        return ContractCharges.warningOf(Withheld.refused(subjectOf(restriction, use, days), reason));
    }

    static Subject subjectOf(Restriction restriction, PointUse use, GasPeriod days) {
        return OF_CAPACITY.at(use.point().place(), restriction.reference(), days);
    }

    /** The causes that never earn a credit need no remark. */
    private ContractCharges credit() {
        if (restriction.cause() == Cause.EXTERNAL || restriction.cause() == Cause.INTERRUPTION) {
            return ContractCharges.NONE;
        }
        return clause().map(clause -> ContractCharges.of(lines(clause)))
                .orElseGet(() -> refusal(
                        restriction,
                        use,
                        span.period(),
                        Text.of("restriction.no-clause", restriction.point(), restriction.time())));
    }

    private List<Charge> lines(Clause clause) {
        TransmissionTariff tariff = span.tariff();
        Optional<Charge> ofCapacity = line(
                OF_CAPACITY,
                List.of(clause),
                credited,
                booking -> CapacityFee.price(booking, tariff).times(capacity(booking)));
        Optional<Charge> ofReduction = line(
                OF_REDUCTION,
                List.of(Clause.REDUCTION_CREDIT, clause),
                credited.and(booking -> booking.booking().pressureReduction()),
                booking -> tariff.reductionRate(use.point().area()).times(reducedCapacity(booking)));
        return Stream.concat(ofCapacity.stream(), ofReduction.stream()).toList();
    }

    /** The clause that grants a credit for this cause at this kind of point, if one does. */
    private Optional<Clause> clause() {
        boolean entry = use.point().group().isEntry();
        return switch (restriction.cause()) {
            case WORKS -> Optional.of(Clause.CREDIT_WORKS);
            case FAILURE -> Optional.of(Clause.CREDIT_FAILURE);
            case BUY_BACK -> Optional.of(Clause.CREDIT_BUY_BACK).filter(clause -> entry);
            case OTHER ->
                Optional.of(Clause.CREDIT_OTHER)
                        .filter(clause -> !entry
                                && restriction.event(at.rows()).minutes()
                                        > span.tariff().version().count(SHORTEST));
            case EXTERNAL, INTERRUPTION -> Optional.empty();
        };
    }

    private Optional<Charge> line(
            EventCharge credit,
            List<Clause> clauses,
            Predicate<Holding> paying,
            Function<Holding, Calculation> feeForAnHour) {
        List<Calculation> terms = new ArrayList<>();
        for (int i = 0; i < stretches.size(); i++) {
            List<Calculation> fees = stretches.get(i).firm().stream()
                    .filter(paying)
                    .map(booking -> hourlyFee(booking, feeForAnHour.apply(booking)))
                    .toList();
            if (!fees.isEmpty()) {
                terms.add(Calculation.sum(fees).times(hoursLost(i)));
            }
        }
        if (terms.isEmpty()) {
            return Optional.empty();
        }
        Subject subject = credit.at(use.point().place(), restriction.reference(), span.period());
        return Optional.of(credit.line(
                        subject, span.cite(clauses), "B", Calculation.sum(terms).negated(), notes(credit))
                .dueBy(TimeLimit.RESTRICTION_CREDIT.after(
                        restriction.time().to().date(), span.tariff())));
    }

    private Calculation hourlyFee(Holding booking, Calculation fee) {
        return fee.as(
                Symbol.numbered("F", bookings.indexOf(booking), bookings.size(), "symbol.hourly-fee"),
                Unit.ZLOTY_PER_HOUR);
    }

    private Calculation hoursLost(int index) {
        Stretch stretch = stretches.get(index);
        BiFunction<String, String, Symbol> symbol =
                (name, meaning) -> Symbol.numbered(name, index, stretches.size(), meaning);
        Calculation firm =
                Calculation.sum(stretch.firm().stream().map(this::capacity).toList());
        return stretch.hoursLost(firm, symbol).as(symbol.apply("H", "symbol.hours-lost"), Unit.HOUR);
    }

    private Calculation capacity(Holding booking) {
        return Calculation.of(
                Symbol.numbered("M_p", bookings.indexOf(booking), bookings.size(), "symbol.firm-capacity"),
                Unit.KWH_PER_HOUR.of(booking.booking().paidCapacity()));
    }

    private Calculation reducedCapacity(Holding booking) {
        long reduced = StartUp.reducedCapacity(use, booking, span.tariff());
        return reduced == booking.booking().paidCapacity()
                ? capacity(booking)
                : Calculation.of(Symbol.of("M_max", "symbol.start-up-peak"), Unit.KWH_PER_HOUR.of(reduced));
    }

    private List<Text> notes(EventCharge credit) {
        boolean reducesStartUp = credit.equals(OF_REDUCTION)
                && bookings.stream()
                        .anyMatch(held ->
                                held.booking().isStartUp() && held.booking().pressureReduction());
        String codes =
                bookings.stream().map(booking -> booking.booking().code()).collect(joining(", "));
        return new Grounds()
                .note(restriction.description())
                .note("note.firm-bookings", codes)
                .note(reducesStartUp ? span.tariff().reading(TransmissionTariff.REDUCTION_ON_START_UP_PEAK) : List.of())
                .notes();
    }
}
