package pl.taryfa.transmission.overrun;

import java.util.List;
import java.util.stream.IntStream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Grounds;
import pl.taryfa.transmission.usage.PointUse;
import pl.taryfa.transmission.waivers.Waiver;
import pl.taryfa.transmission.waivers.WaiversFile;

/**
 * Where the operator consented to an overrun, the peak of the consent's hours is taken as their capacity (4.1.22). The
 * line is the plain rate on what that adds to the bookings: {@code S_s × (M_max × T − E_p) / 100}.
 */
public final class ConsentedOverrun {

    public static final ChargeType TYPE = new ChargeType("consented-overrun", Stage.SECOND);

    private static final Symbol PEAK = Symbol.of("M_max", "symbol.consented-peak");
    private static final Symbol HOURS = Symbol.of("T", "symbol.consented-hours");
    private static final Symbol BOOKED = Symbol.of("E_p", "symbol.booked-energy");

    private ConsentedOverrun() {}

    public static ContractCharges of(ContractMonth month) {
        return month.lines(
                WaiversFile.FILE,
                waiver -> month.useAt(waiver.point())
                        .filter(use ->
                                waiver.ground().isConsent() && !use.point().isIntersystemEntry())
                        .map(use -> Span.lines(
                                month.tariffs(),
                                month.daysOf(waiver.time().days()),
                                span -> line(use, waiver, span, month)))
                        .orElse(List.of()));
    }

    /** On the peak of this month's hours or, if the tariff is read so, of the whole consent. */
    private static Charge line(PointUse use, Waiver consent, Span span, ContractMonth month) {
        Meter meter = Meter.of(consent);
        TimeRange whole = consent.wholeTime(month.all().factsOfAnyMonth(WaiversFile.FILE, meter));
        long peak = span.tariff().chooses(TransmissionTariff.PEAK_OF_WHOLE_EVENT)
                        && whole.days().monthCount() > 1
                ? consent.upToLimit(month.all().readings(meter, whole).max().orElse(0))
                : use.consented(consent);
        HourRange consented = use.month().hoursOf(consent.time());
        HourRange underTariff = use.month().hoursOf(span.period());
        int[] raised = consented.stream()
                .filter(hour -> underTariff.contains(hour) && use.booked(hour) < peak)
                .toArray();
        long booked = IntStream.of(raised).mapToLong(use::booked).sum();
        Calculation added = Calculation.of(PEAK, Unit.KWH_PER_HOUR.of(peak))
                .times(HOURS, Unit.HOUR.of(raised.length))
                .minus(Calculation.of(BOOKED, Unit.KWH.of(booked)));
        Grounds grounds = new Grounds()
                .cite(Clause.OVERRUN_CONSENTED)
                .note(consent.description())
                .note(span.readingOfPeak(whole));
        return new Charge(
                span.subject(TYPE, use.point(), consent.time().from().toString()),
                span.cite(grounds.clauses()),
                span.tariff().rate(use.point()).times(added).toAmount(new Symbol("O", TYPE.label()), grounds.notes()),
                Positions.capacityAt(use.point()),
                Quantity.mwhOf(peak * raised.length - booked));
    }
}
