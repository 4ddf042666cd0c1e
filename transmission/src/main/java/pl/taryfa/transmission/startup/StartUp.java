package pl.taryfa.transmission.startup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.capacity.CapacityFee;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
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

    private StartUp(PointUse use, Holding holding) {
        this.use = use;
        this.holding = holding;
        this.minimum = holding.booking().paidCapacity();
        this.maximum = holding.booking().capacity();
        this.peakHour = use.hourOfLargestExcess(holding.hours().stream()).orElseThrow();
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
        if (peak() > minimum) {
            lines.addAll(Span.lines(tariffs, holding.period(), this::topUp));
        }
        if (peak() > maximum) {
            lines.addAll(Span.lines(tariffs, use.month().period(), this::overrun));
        }
        return lines;
    }

    /** The peak, capped at PPRmax, less PPRmin, over the booking's hours (4.3.2.1, 4.3.2.3). */
    private Charge topUp(Span span) {
        Calculation aboveMinimum =
                explainedPeak().atMost(power(MAXIMUM, maximum)).minus(power(MINIMUM, minimum));
        Calculation fee =
                CapacityFee.price(holding, span.tariff()).times(aboveMinimum).times(holding.duration());
        return new Charge(
                holding.subject(TOP_UP, span),
                span.cite(List.of(Clause.START_UP_TOP_UP)),
                span.share(fee).toAmount(Symbol.of("O", "charge.start-up-top-up"), notes()),
                Positions.capacityAt(use.point()),
                span.energy(Math.min(peak(), maximum) - minimum, holding.hours().count()));
    }

    /** Three times the plain rate on the peak above PPRmax, over the month's hours (4.3.2.4-5). */
    private Charge overrun(Span span) {
        int hours = use.month().hours();
        Calculation fee = span.tariff()
                .overrunFactor(TransmissionTariff.Overrun.START_UP)
                .times(span.tariff().rate(use.point()))
                .times(explainedPeak().minus(power(MAXIMUM, maximum)))
                .times(MONTH_HOURS, Unit.HOUR.of(hours));
        return new Charge(
                holding.subject(OVERRUN, span),
                span.cite(List.of(Clause.START_UP_OVERRUN)),
                span.share(fee).toAmount(Symbol.of("O", "charge.start-up-overrun"), notes()),
                Positions.OVERRUN,
                span.energy(peak() - maximum, hours));
    }

    /** The flow that the contract's other bookings at the point do not cover. */
    private long peak() {
        return use.flow(peakHour) - otherCapacity();
    }

    private long otherCapacity() {
        return use.capacity(peakHour) - maximum;
    }

    private Calculation explainedPeak() {
        if (otherCapacity() == 0) {
            return power(PEAK, peak());
        }
        return power(FLOW, use.flow(peakHour))
                .minus(power(OTHER_CAPACITY, otherCapacity()))
                .as(PEAK, Unit.KWH_PER_HOUR);
    }

    private List<Text> notes() {
        GasHour hour = use.month().hourAt(peakHour);
        Text peak = Text.of("note.peak-hour", hour.day(), hour.number());
        return Stream.concat(holding.notes().stream(), Stream.of(peak)).toList();
    }

    private static Calculation power(Symbol symbol, long kwhPerHour) {
        return Calculation.of(symbol, Unit.KWH_PER_HOUR.of(kwhPerHour));
    }
}
