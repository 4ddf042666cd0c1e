package pl.taryfa.transmission.restrictions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.PointUse;

/**
 * Flow above an interruption where no firm capacity is held: for each gas day, {@code k × S_s × (Q − M_d) × T / 100}
 * over the hours of the whole month (10.3.8-9).
 */
public final class InterruptionBreach {

    public static final EventCharge CHARGE = EventCharge.of("interruption-breach", Positions.BREACH);

    private static final Symbol MONTH_HOURS = Symbol.of("T", "symbol.hours-of-month");

    private InterruptionBreach() {}

    static ContractCharges of(ContractMonth month) {
        List<ContractCharges> breaches = new ArrayList<>();
        for (PointUse use : month.uses()) {
            worstOfEachDay(use, month)
                    .forEach((day, peak) -> breaches.add(ContractCharges.of(
                                    Span.lines(month.tariffs(), month.month().period(), span -> line(day, peak, span)))
                            .and(peak.doubt())));
        }
        return ContractCharges.joining(breaches);
    }

    private static Map<GasDay, Peak> worstOfEachDay(PointUse use, ContractMonth month) {
        Map<GasDay, Peak> worst = new TreeMap<>();
        for (Restriction restriction : month.all()
                .facts(
                        RestrictionsFile.FILE,
                        new Meter(month.contract(), use.point().code()))) {
            month.daysOf(restriction.time().days()).days().stream()
                    .filter(day -> restriction.cause() == Cause.INTERRUPTION
                            && !RestrictionBreach.holdsFirm(use, restriction, day))
                    .forEach(day ->
                            Peak.of(use, restriction, day).ifPresent(peak -> worst.merge(day, peak, Peak::greater)));
        }
        return worst;
    }

    private static Charge line(GasDay day, Peak peak, Span span) {
        Calculation fee = peak.hourlyCharge(span.tariff(), TransmissionTariff.Overrun.INTERRUPTION)
                .times(MONTH_HOURS, Unit.HOUR.of(day.month().hours()));
        Subject subject = CHARGE.at(peak.use().point().place(), day.toString(), span.period());
        return CHARGE.line(subject, span.cite(List.of(Clause.INTERRUPTION_BREACH)), "O", span.share(fee), peak.notes());
    }
}
