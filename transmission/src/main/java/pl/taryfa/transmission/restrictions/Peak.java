package pl.taryfa.transmission.restrictions;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.Grounds;
import pl.taryfa.transmission.usage.PointUse;

/**
 * The hour in which a meter registered the most above what a restriction allowed. An estimate is never a breach. In an
 * hour that is restricted only in part, the rest of it may carry the whole capacity.
 *
 * @param sharing other restrictions in that hour, whose minutes are taken to carry only what they allow
 */
record Peak(PointUse use, Restriction restriction, int hour, List<Restriction> sharing) {

    private static final Symbol FLOW = Symbol.of("Q", "symbol.peak-restricted-flow");
    private static final Symbol ALLOWED = Symbol.of("M_d", "symbol.allowed");
    private static final Symbol CAPACITY = Symbol.of("M_p", "symbol.capacity-in-hour");
    private static final Symbol FREE = Symbol.of("t_w", "symbol.time-unrestricted");
    private static final Symbol RESTRICTED = Symbol.of("t", "symbol.restricted-minutes");

    /**
     * The hours of a day in which the restriction must have been breached.
     *
     * @param sharing chooses, among the other restrictions in an hour, those that limit its flow for this charge
     */
    static Stream<Peak> breaches(
            PointUse use,
            Restriction restriction,
            GasDay day,
            List<Restriction> binding,
            UnaryOperator<List<Restriction>> sharing) {
        return use.month().hoursOf(restriction.within(day.period())).stream()
                .mapToObj(hour -> {
                    TimeRange time = use.timeOf(hour);
                    List<Restriction> others = binding.stream()
                            .filter(other -> other.time().minutesIn(time) > 0
                                    && other.time().overlap(restriction.time()).isEmpty())
                            .toList();
                    return new Peak(use, restriction, hour, sharing.apply(others));
                })
                .filter(peak -> peak.excess().isAbove(Calculation.constant(Unit.KWH_PER_HOUR.of(0))));
    }

    /** The earlier one, if they tie. */
    static Peak greater(Peak earlier, Peak later) {
        return later.excess().isAbove(earlier.excess()) ? later : earlier;
    }

    /** {@code k × S_s × (Q − M_d)}, which leaves only the hours to multiply by. */
    Calculation hourlyCharge(TransmissionTariff tariff, TransmissionTariff.Overrun kind) {
        return tariff.overrunFactor(kind).times(tariff.rate(use.point())).times(excess());
    }

    GasDay day() {
        return use.month().hourAt(hour).day();
    }

    List<Text> notes() {
        GasHour at = use.month().hourAt(hour);
        Grounds grounds = new Grounds().note(restriction.description()).note("note.peak-hour", at.day(), at.number());
        return (minutesOf(restriction) < Stretch.WHOLE_HOUR ? grounds.note("note.part-hour") : grounds).notes();
    }

    private Calculation excess() {
        return Calculation.of(FLOW, Unit.KWH_PER_HOUR.of(use.metered(hour))).minus(ceiling());
    }

    /** What was allowed or, in a part hour, {@code (M_d × t + M_p × t_w) / 60}. */
    private Calculation ceiling() {
        Calculation allowed = Calculation.of(ALLOWED, Unit.KWH_PER_HOUR.of(restriction.allowed()));
        if (minutesOf(restriction) == Stretch.WHOLE_HOUR) {
            return allowed;
        }
        Calculation most = allowed.times(RESTRICTED, Unit.MINUTE.of(minutesOf(restriction)));
        long free = Stretch.WHOLE_HOUR - minutesOf(restriction);
        for (int i = 0; i < sharing.size(); i++) {
            Restriction other = sharing.get(i);
            most = most.plus(Calculation.of(
                            Symbol.numbered("M_k", i, sharing.size(), "symbol.allowed-otherwise"),
                            Unit.KWH_PER_HOUR.of(other.allowed()))
                    .times(
                            Symbol.numbered("t_k", i, sharing.size(), "symbol.time-otherwise"),
                            Unit.MINUTE.of(minutesOf(other))));
            free -= minutesOf(other);
        }
        if (free > 0) {
            most = most.plus(Calculation.of(CAPACITY, Unit.KWH_PER_HOUR.of(use.permitted(hour)))
                    .times(FREE, Unit.MINUTE.of(free)));
        }
        return most.dividedBy(Calculation.constant(Unit.MINUTE.of(Stretch.WHOLE_HOUR)))
                .as(Symbol.of("M_h", "symbol.allowed-in-part-hour"), Unit.KWH_PER_HOUR);
    }

    private long minutesOf(Restriction some) {
        return some.time().minutesIn(use.timeOf(hour));
    }
}
