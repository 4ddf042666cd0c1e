package pl.taryfa.transmission.restrictions;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.MonthUse;
import pl.taryfa.transmission.usage.PointUse;

/**
 * Flow above an interruption where no firm capacity is held: for each gas day, {@code k × S_s × (Q − M_d) × T / 100}
 * over the hours of the whole month (10.3.8-9).
 */
public final class InterruptionBreach {

    public static final EventCharge CHARGE = EventCharge.of("interruption-breach", Positions.BREACH);

    private static final Symbol MONTH_HOURS = Symbol.of("T", "symbol.hours-of-month");

    private InterruptionBreach() {}

    static ContractCharges of(RestrictedPoint at) {
        ContractMonth month = at.month();
        Map<GasDay, Peak> worst = new TreeMap<>();
        List<Text> warnings = new ArrayList<>();
        breaches(at.use(), at.inMonth(), month.tariffs()).forEach(peak -> {
            if (isCharged(peak, month.tariffs())) {
                worst.merge(peak.day(), peak, Peak::greater);
            } else {
                warnings.add(Text.of(
                        "restriction.not-notified",
                        peak.restriction().point(),
                        peak.restriction().time()));
            }
        });
        List<Charge> lines = new ArrayList<>();
        worst.forEach((day, peak) -> lines.addAll(Span.lines(
                month.tariffs(),
                month.month().period(),
                span -> line(day, peak, span).noting(reading(peak, month.tariffs())))));
        return ContractCharges.of(lines).and(ContractCharges.warnings(warnings));
    }

    /** An hour that pays this charge pays no overrun, since 4.1.14 applies only where 10.3 is silent (10.5). */
    public static PointUse inPlaceOfOverrun(PointUse use, Meter meter, MonthUse all, TariffSchedule tariffs) {
        Map<Boolean, List<Peak>> excesses = breaches(use, all.facts(RestrictionsFile.FILE, meter), tariffs)
                .filter(peak -> use.excess(peak.hour()) > 0)
                .collect(Collectors.partitioningBy(peak -> isCharged(peak, tariffs)));
        List<Peak> charged = requireNonNull(excesses.get(true));
        List<Text> notes = Stream.concat(
                        charged.stream()
                                .map(peak -> Text.of(
                                        "note.interruption-left-out",
                                        peak.restriction().time())),
                        excesses.values().stream()
                                .flatMap(List::stream)
                                .flatMap(peak -> reading(peak, tariffs).stream()))
                .toList();
        return notes.isEmpty() ? use : use.withoutOverrunIn(charged.stream().mapToInt(Peak::hour), notes);
    }

    /** An interruption that allows more than is booked takes nothing away (10.3.5), so flow above it is a plain overrun. */
    private static Stream<Peak> breaches(PointUse use, List<Restriction> rows, TariffSchedule tariffs) {
        List<Restriction> interruptions = Restriction.wholes(rows).stream()
                .filter(row -> row.cause() == Cause.INTERRUPTION)
                .toList();
        return interruptions.stream()
                .flatMap(interruption -> interruption
                        .daysIn(use.month().period())
                        .filter(day -> !RestrictionBreach.holdsFirm(use, interruption, day))
                        .flatMap(day -> Peak.breaches(
                                use,
                                interruption,
                                day,
                                interruptions,
                                others -> others.stream()
                                        .filter(other -> binds(other, day, tariffs))
                                        .toList())))
                .filter(peak -> peak.restriction().allowed() <= use.booked(peak.hour()));
    }

    private static boolean isCharged(Peak peak, TariffSchedule tariffs) {
        return binds(peak.restriction(), peak.day(), tariffs);
    }

    /** With no tariff to say how it is read, only a notified interruption is sure to bind. */
    private static boolean binds(Restriction interruption, GasDay day, TariffSchedule tariffs) {
        return interruption.notified()
                || tariffs.find(day)
                        .filter(not(TransmissionTariff.INTERRUPTION_NEEDS_NOTICE::isSecondIn))
                        .isPresent();
    }

    private static List<Text> reading(Peak peak, TariffSchedule tariffs) {
        return tariffs.find(peak.day())
                .filter(version -> !peak.restriction().notified())
                .map(TransmissionTariff.INTERRUPTION_NEEDS_NOTICE::notesIn)
                .orElse(List.of());
    }

    private static Charge line(GasDay day, Peak peak, Span span) {
        Calculation fee = peak.hourlyCharge(span.tariff(), TransmissionTariff.Overrun.INTERRUPTION)
                .times(MONTH_HOURS, Unit.HOUR.of(day.month().hours()));
        Subject subject = CHARGE.at(peak.use().point().place(), day.toString(), span.period());
        return CHARGE.line(subject, span.cite(List.of(Clause.INTERRUPTION_BREACH)), "O", span.share(fee), peak.notes());
    }
}
