package pl.taryfa.transmission.restrictions;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.PointUse;

/** Flow above a notified restriction: {@code k × S_s × (Q − M_d) × T / 100} over its own hours (4.1.23-24). */
public final class RestrictionBreach {

    public static final EventCharge CHARGE = EventCharge.of("restriction-breach", Positions.BREACH);

    private static final Symbol DURATION = Symbol.of("T", "symbol.restriction-duration");

    private static final Comparator<Restriction> SHORTEST_FIRST = comparing(
                    (Restriction one) -> one.time().minutes())
            .thenComparing(one -> one.time().from().instant());

    private RestrictionBreach() {}

    static ContractCharges of(RestrictedPoint at) {
        List<Charge> lines = new ArrayList<>();
        for (Restriction restriction : at.wholeRestrictions()) {
            for (Span span : Span.over(
                    at.month().tariffs(), at.month().daysOf(restriction.time().days()))) {
                Restriction whole = restriction.whole(at.rows());
                peakOf(whole, at, span)
                        .ifPresent(peak -> lines.add(
                                line(restriction, peak, at.use(), span).noting(span.readingOfPeak(whole.time()))));
            }
        }
        return ContractCharges.of(lines);
    }

    /** On a day with firm capacity at the point too, an interruption falls under this charge and not that of 10.3.8. */
    static boolean holdsFirm(PointUse use, Restriction restriction, GasDay day) {
        HourRange hours = use.month().hoursOf(restriction.within(day.period()));
        return use.holdings().stream()
                .anyMatch(holding -> holding.isFirm() && holding.hours().overlaps(hours));
    }

    /** That of this month or, if the tariff is read so, of all the months in which the restriction lasted. */
    private static Optional<Peak> peakOf(Restriction whole, RestrictedPoint at, Span span) {
        Stream<PointUse> months = span.tariff().chooses(TransmissionTariff.PEAK_OF_WHOLE_EVENT)
                ? whole.time().days().months().stream()
                        .map(month -> at.month().all().useIn(month, Meter.of(whole)))
                : Stream.of(at.use());
        return months.flatMap(use -> daysBound(whole, use, use.month().period())
                        .flatMap(day -> breaches(whole, use, day, at.rows())))
                .reduce(Peak::greater);
    }

    /** Where restrictions share an hour, the meter cannot tell which was breached. It is put down to the shortest, which costs least. */
    private static Stream<Peak> breaches(Restriction whole, PointUse use, GasDay day, List<Restriction> rows) {
        List<Restriction> binding = rows.stream()
                .filter(other -> other.time().days().contains(day) && binds(other, use, day))
                .map(other -> other.whole(rows))
                .distinct()
                .toList();
        return Peak.breaches(
                use,
                whole,
                day,
                binding,
                others -> others.stream().allMatch(other -> SHORTEST_FIRST.compare(whole, other) < 0)
                        ? others
                        : List.of());
    }

    private static Stream<GasDay> daysBound(Restriction restriction, PointUse use, GasPeriod among) {
        return restriction.daysIn(among).filter(day -> binds(restriction, use, day));
    }

    private static boolean binds(Restriction restriction, PointUse use, GasDay day) {
        Cause cause = restriction.cause();
        return restriction.notified()
                && (cause.isWorksOrFailure() || (cause == Cause.INTERRUPTION && holdsFirm(use, restriction, day)));
    }

    private static Charge line(Restriction restriction, Peak peak, PointUse use, Span span) {
        long minutes = daysBound(restriction, use, span.period())
                .mapToLong(day -> restriction.within(day.period()).minutes())
                .sum();
        Calculation fee = peak.hourlyCharge(span.tariff(), TransmissionTariff.Overrun.RESTRICTION)
                .times(DURATION, Quantity.lengthOf(minutes));
        Subject subject = CHARGE.at(use.point().place(), restriction.reference(), span.period());
        return CHARGE.line(subject, span.cite(List.of(Clause.RESTRICTION_BREACH)), "O", fee, peak.notes());
    }
}
