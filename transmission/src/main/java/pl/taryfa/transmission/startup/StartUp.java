package pl.taryfa.transmission.startup;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.capacity.CapacityFee;
import pl.taryfa.transmission.capacity.PressureReduction;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.Grounds;
import pl.taryfa.transmission.usage.Holding;
import pl.taryfa.transmission.usage.PointUse;

/**
 * A start-up pays for its peak, but for no less than PPRmin, which the capacity fee has billed, and no more than
 * PPRmax. A peak above PPRmax pays a charge of its own in place of the ordinary overrun (4.3.2).
 */
public final class StartUp {

    public static final ChargeType TOP_UP = new ChargeType("start-up-top-up", Stage.SECOND);
    public static final ChargeType OVERRUN = new ChargeType("start-up-overrun", Stage.SECOND);

    /** The same charge as on the basic invoice, for the part that is known only once the month is metered. */
    private static final ChargeType REDUCTION_TOP_UP = new ChargeType(PressureReduction.TYPE.code(), Stage.SECOND);

    private static final Symbol PEAK = Symbol.of("M_max", "symbol.start-up-peak");
    private static final Symbol FLOW = Symbol.of("Q", "symbol.flow");
    private static final Symbol OTHER_CAPACITY = Symbol.of("M_o", "symbol.other-capacity");
    private static final Symbol MINIMUM = Symbol.of("PPR_min", "symbol.start-up-minimum");
    private static final Symbol MAXIMUM = Symbol.of("PPR_max", "symbol.start-up-maximum");
    private static final Symbol MONTH_HOURS = Symbol.of("T", "symbol.hours-of-month");

    private final PointUse use;
    private final Holding holding;
    private final long minimum;
    private final long maximum;
    private final int peakHour;

    /** The same hour, unless its excess is waived or pays another charge, which spares the overrun but not the top-up. */
    private final OptionalInt overrunHour;

    private StartUp(PointUse use, Holding holding) {
        this.use = use;
        this.holding = holding;
        this.minimum = holding.booking().paidCapacity();
        this.maximum = holding.booking().capacity();
        this.peakHour = holding.hours().stream()
                .reduce((best, hour) -> peak(hour) > peak(best) ? hour : best)
                .orElseThrow();
        this.overrunHour = use.hourOfLargestExcess(holding.hours().stream().filter(use::overruns));
    }

    public static List<Charge> of(PointUse use, TariffSchedule tariffs) {
        List<Holding> startUps = use.holdings().stream()
                .filter(holding -> holding.booking().isStartUp())
                .toList();
        requireApart(startUps);
        return startUps.stream()
                .flatMap(holding -> new StartUp(use, holding).lines(tariffs).stream())
                .toList();
    }

    /** A booking's top-up, which is a part of its transmission fee. Any but a start-up has none. */
    public static List<Charge> topUpOf(PointUse use, Holding holding, TariffSchedule tariffs) {
        return linesOf(use, holding, tariffs, TOP_UP);
    }

    /** The same for its fee for pressure reduction. */
    public static List<Charge> reductionTopUpOf(PointUse use, Holding holding, TariffSchedule tariffs) {
        return linesOf(use, holding, tariffs, REDUCTION_TOP_UP);
    }

    /** The capacity on which any booking pays for pressure reduction, in kWh/h. */
    public static long reducedCapacity(PointUse use, Holding holding, TransmissionTariff tariff) {
        return holding.booking().isStartUp() && tariff.chooses(TransmissionTariff.REDUCTION_ON_START_UP_PEAK)
                ? new StartUp(use, holding).billedPeak()
                : holding.booking().paidCapacity();
    }

    private static List<Charge> linesOf(PointUse use, Holding holding, TariffSchedule tariffs, ChargeType type) {
        return holding.booking().isStartUp()
                ? new StartUp(use, holding)
                        .lines(tariffs).stream()
                                .filter(line -> line.subject().type().equals(type))
                                .toList()
                : List.of();
    }

    /** Two start-ups at once would each claim the same peak. They come in the order of their first days. */
    private static void requireApart(List<Holding> startUps) {
        for (int i = 1; i < startUps.size(); i++) {
            Booking earlier = startUps.get(i - 1).booking();
            Booking later = startUps.get(i).booking();
            if (earlier.period().overlap(later.period()).isPresent()) {
                throw new Refusal("booking.start-ups-overlap", earlier.code(), later.code(), later.point());
            }
        }
    }

    private List<Charge> lines(TariffSchedule tariffs) {
        List<Charge> lines = new ArrayList<>();
        if (peak(peakHour) > minimum) {
            lines.addAll(Span.lines(tariffs, holding.period(), this::topUp));
            Span.over(tariffs, holding.period()).stream()
                    .filter(span -> holding.booking().pressureReduction()
                            && span.tariff().chooses(TransmissionTariff.REDUCTION_ON_START_UP_PEAK))
                    .forEach(span -> lines.add(reductionTopUp(span)));
        }
        overrunHour.ifPresent(
                hour -> lines.addAll(Span.lines(tariffs, use.month().period(), span -> overrun(hour, span))));
        return lines;
    }

    /** The peak, capped at PPRmax, less PPRmin, over the booking's hours (4.3.2.1, 4.3.2.3). */
    private Charge topUp(Span span) {
        Calculation aboveMinimum =
                explainedPeak(peakHour).atMost(power(MAXIMUM, maximum)).minus(power(MINIMUM, minimum));
        Calculation fee =
                CapacityFee.price(holding, span.tariff()).times(aboveMinimum).times(holding.duration());
        Grounds grounds = grounds(Clause.START_UP_TOP_UP, peakHour).note(holding.readingOfPrice(span.tariff()));
        return new Charge(
                holding.subject(TOP_UP, span),
                span.cite(grounds.clauses()),
                span.share(fee).toAmount(Symbol.of("O", "charge.start-up-top-up"), grounds.notes()),
                Positions.capacityAt(use.point()),
                energyAboveMinimum(span));
    }

    /** Pressure reduction on the billed peak, less what the basic invoice has charged on PPRmin (8.2.2, 4.3.2.1). */
    private Charge reductionTopUp(Span span) {
        Calculation onPeak = span.tariff()
                .reductionRate(use.point().area())
                .times(explainedPeak(peakHour).atMost(power(MAXIMUM, maximum)))
                .times(holding.duration());
        Calculation onMinimum = Calculation.of(
                Symbol.of("O_Rmin", "symbol.reduction-on-minimum"),
                PressureReduction.line(holding, span).net());
        Grounds grounds = grounds(Clause.PRESSURE_REDUCTION, peakHour)
                .cite(Clause.START_UP_TOP_UP)
                .note(span.tariff().reading(TransmissionTariff.REDUCTION_ON_START_UP_PEAK));
        return new Charge(
                span.subject(REDUCTION_TOP_UP, use.point(), holding.booking().code() + " > PPRmin"),
                span.cite(grounds.clauses()),
                span.share(onPeak)
                        .minus(onMinimum)
                        .toAmount(new Symbol("O_R", REDUCTION_TOP_UP.label()), grounds.notes()),
                Positions.PRESSURE_REDUCTION,
                energyAboveMinimum(span));
    }

    /** Three times the plain rate on the peak above PPRmax, over the month's hours (4.3.2.4-5). */
    private Charge overrun(int hour, Span span) {
        int hours = use.month().hours();
        Calculation fee = span.tariff()
                .overrunFactor(TransmissionTariff.Overrun.START_UP)
                .times(span.tariff().rate(use.point()))
                .times(explainedPeak(hour).minus(power(MAXIMUM, maximum)))
                .times(MONTH_HOURS, Unit.HOUR.of(hours));
        Grounds grounds = grounds(Clause.START_UP_OVERRUN, hour)
                .note(use.notesOnHoursLeftOut())
                .waivers(use);
        return new Charge(
                holding.subject(OVERRUN, span),
                span.cite(grounds.clauses()),
                span.share(fee).toAmount(Symbol.of("O", "charge.start-up-overrun"), grounds.notes()),
                Positions.OVERRUN,
                span.energy(use.excess(hour), hours));
    }

    private Quantity energyAboveMinimum(Span span) {
        return span.energy(billedPeak() - minimum, holding.hours().count());
    }

    private long billedPeak() {
        return Math.max(minimum, Math.min(peak(peakHour), maximum));
    }

    /** The metered flow that the contract's other capacity at the point does not cover. */
    private long peak(int hour) {
        return use.metered(hour) - otherCapacity(hour);
    }

    private long otherCapacity(int hour) {
        return use.capacity(hour) - maximum;
    }

    private Calculation explainedPeak(int hour) {
        if (otherCapacity(hour) == 0) {
            return power(PEAK, peak(hour));
        }
        return power(FLOW, use.metered(hour))
                .minus(power(OTHER_CAPACITY, otherCapacity(hour)))
                .as(PEAK, Unit.KWH_PER_HOUR);
    }

    private Grounds grounds(Clause clause, int hour) {
        GasHour at = use.month().hourAt(hour);
        return new Grounds().cite(clause).note(holding.notes()).note("note.peak-hour", at.day(), at.number());
    }

    private static Calculation power(Symbol symbol, long kwhPerHour) {
        return Calculation.of(symbol, Unit.KWH_PER_HOUR.of(kwhPerHour));
    }
}
