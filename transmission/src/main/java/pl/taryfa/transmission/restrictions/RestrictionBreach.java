package pl.taryfa.transmission.restrictions;

import java.util.List;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.PointUse;

/** Flow above a notified restriction: {@code k × S_s × (Q − M_d) × T / 100} over its own hours (4.1.23-24). */
public final class RestrictionBreach {

    public static final EventCharge CHARGE = EventCharge.of("restriction-breach", Positions.BREACH);

    private static final Symbol DURATION = Symbol.of("T", "symbol.restriction-duration");

    private RestrictionBreach() {}

    static ContractCharges of(Restriction restriction, PointUse use, ContractMonth month) {
        GasPeriod whole = month.daysOf(restriction.time().days());
        List<GasDay> days = whole.days().stream()
                .filter(day -> binds(restriction, use, day))
                .toList();
        return days.stream()
                .flatMap(day -> Peak.of(use, restriction, day).stream())
                .reduce(Peak::greater)
                .map(peak -> ContractCharges.of(Span.lines(month.tariffs(), whole, span -> line(peak, days, span)))
                        .and(peak.doubt()))
                .orElse(ContractCharges.NONE);
    }

    /** On a day with firm capacity at the point too, an interruption falls under this charge and not that of 10.3.8. */
    static boolean holdsFirm(PointUse use, Restriction restriction, GasDay day) {
        HourRange hours = use.month().hoursOf(restriction.within(day.period()));
        return use.holdings().stream()
                .anyMatch(holding -> holding.isFirm() && holding.hours().overlaps(hours));
    }

    private static boolean binds(Restriction restriction, PointUse use, GasDay day) {
        Cause cause = restriction.cause();
        return restriction.notified()
                && (cause.isWorksOrFailure() || (cause == Cause.INTERRUPTION && holdsFirm(use, restriction, day)));
    }

    private static Charge line(Peak peak, List<GasDay> days, Span span) {
        Restriction restriction = peak.restriction();
        long minutes = days.stream()
                .filter(span.period()::contains)
                .mapToLong(day -> restriction.within(day.period()).minutes())
                .sum();
        Calculation fee = peak.hourlyCharge(span.tariff(), TransmissionTariff.Overrun.RESTRICTION)
                .times(DURATION, Quantity.lengthOf(minutes));
        Subject subject = CHARGE.at(peak.use().point().place(), restriction.reference(), span.period());
        return CHARGE.line(subject, span.cite(List.of(Clause.RESTRICTION_BREACH)), "O", fee, peak.notes());
    }
}
