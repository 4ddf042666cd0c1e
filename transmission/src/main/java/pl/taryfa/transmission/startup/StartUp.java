package pl.taryfa.transmission.startup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pl.taryfa.common.calculation.Calculation;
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

    /** The same hour, unless the peak came under a waiver, which forgives the overrun but not the top-up. */
    private final int overrunHour;

    private StartUp(PointUse use, Holding holding) {
        this.use = use;
        this.holding = holding;
        this.minimum = holding.booking().paidCapacity();
        this.maximum = holding.booking().capacity();
        this.peakHour = holding.hours().stream()
                .reduce((best, hour) -> peak(hour) > peak(best) ? hour : best)
                .orElseThrow();
        this.overrunHour = use.hourOfLargestExcess(holding.hours().stream()).orElseThrow();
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
        }
        if (use.excess(overrunHour) > 0) {
            lines.addAll(Span.lines(tariffs, use.month().period(), this::overrun));
        }
        return lines;
    }

    /** The peak, capped at PPRmax, less PPRmin, over the booking's hours (4.3.2.1, 4.3.2.3). */
    private Charge topUp(Span span) {
        Calculation aboveMinimum =
                explainedPeak(peakHour).atMost(power(MAXIMUM, maximum)).minus(power(MINIMUM, minimum));
        Calculation fee =
                CapacityFee.price(holding, span.tariff()).times(aboveMinimum).times(holding.duration());
        Grounds grounds = grounds(Clause.START_UP_TOP_UP, peakHour);
        return new Charge(
                holding.subject(TOP_UP, span),
                span.cite(grounds.clauses()),
                span.share(fee).toAmount(Symbol.of("O", "charge.start-up-top-up"), grounds.notes()),
                Positions.capacityAt(use.point()),
                span.energy(
                        Math.min(peak(peakHour), maximum) - minimum,
                        holding.hours().count()));
    }

    /** Three times the plain rate on the peak above PPRmax, over the month's hours (4.3.2.4-5). */
    private Charge overrun(Span span) {
        int hours = use.month().hours();
        Calculation fee = span.tariff()
                .overrunFactor(TransmissionTariff.Overrun.START_UP)
                .times(span.tariff().rate(use.point()))
                .times(explainedPeak(overrunHour).minus(power(MAXIMUM, maximum)))
                .times(MONTH_HOURS, Unit.HOUR.of(hours));
        Grounds grounds = grounds(Clause.START_UP_OVERRUN, overrunHour).waivers(use);
        return new Charge(
                holding.subject(OVERRUN, span),
                span.cite(grounds.clauses()),
                span.share(fee).toAmount(Symbol.of("O", "charge.start-up-overrun"), grounds.notes()),
                Positions.OVERRUN,
                span.energy(use.excess(overrunHour), hours));
    }

    /** The flow that the contract's other capacity at the point does not cover. */
    private long peak(int hour) {
        return use.flow(hour) - otherCapacity(hour);
    }

    private long otherCapacity(int hour) {
        return use.capacity(hour) - maximum;
    }

    private Calculation explainedPeak(int hour) {
        if (otherCapacity(hour) == 0) {
            return power(PEAK, peak(hour));
        }
        return power(FLOW, use.flow(hour))
                .minus(power(OTHER_CAPACITY, otherCapacity(hour)))
                .as(PEAK, Unit.KWH_PER_HOUR);
    }

    private Grounds grounds(Clause clause, int hour) {
        GasHour at = use.month().hourAt(hour);
        return new Grounds()
                .cite(clause)
                .note(holding.notes())
                .note("note.peak-hour", at.day(), at.number())
                .estimates(use, IntStream.of(hour));
    }

    private static Calculation power(Symbol symbol, long kwhPerHour) {
        return Calculation.of(symbol, Unit.KWH_PER_HOUR.of(kwhPerHour));
    }
}
