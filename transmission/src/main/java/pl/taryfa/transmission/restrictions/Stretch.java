package pl.taryfa.transmission.restrictions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.transmission.usage.Holding;

/**
 * Consecutive hours of a restriction in which the same firm bookings were held. A part of an hour is a stretch of its
 * own.
 *
 * @param minutes how much of each of its hours the restriction covers
 */
record Stretch(RestrictedPoint at, long allowed, List<Holding> firm, HourRange hours, long minutes) {

    static final long WHOLE_HOUR = 60;

    private static final Calculation ONE = Calculation.constant(Unit.NONE.of(1));

    /** The stretches of some time in which firm capacity was really lost. */
    static List<Stretch> of(RestrictedPoint at, long allowed, TimeRange time) {
        List<Stretch> stretches = new ArrayList<>();
        at.use().month().hoursOf(time).stream()
                .mapToObj(hour -> ofHour(at, allowed, time, hour))
                .forEachOrdered(next -> {
                    int last = stretches.size() - 1;
                    if (last >= 0 && stretches.get(last).goesOnAs(next)) {
                        var hours = new HourRange(stretches.get(last).hours.start(), next.hours.end());
                        stretches.set(last, new Stretch(at, allowed, next.firm, hours, WHOLE_HOUR));
                    } else {
                        stretches.add(next);
                    }
                });
        return stretches.stream().filter(Stretch::losesAnything).toList();
    }

    /**
     * As many hours with no capacity at all as would be the same loss: {@code T − L / M_p} or, for a part of an hour,
     * {@code t × (1 − level / M_p)}.
     */
    Calculation hoursLost(Calculation firmCapacity, BiFunction<String, String, Symbol> symbols) {
        if (minutes < WHOLE_HOUR) {
            return Calculation.of(symbols.apply("t", "symbol.restricted-minutes"), Unit.MINUTE.of(minutes))
                    .times(ONE.minus(levelInPartHour(symbols).dividedBy(firmCapacity)));
        }
        long firmKwh = capacity();
        long levels = hours.stream()
                .mapToLong(hour -> Math.min(Math.max(allowed, at.use().metered(hour)), firmKwh))
                .sum();
        return Calculation.of(symbols.apply("T", "symbol.restricted-hours"), Unit.HOUR.of(hours.count()))
                .minus(Calculation.of(symbols.apply("L", "symbol.levels"), Unit.KWH.of(levels))
                        .dividedBy(firmCapacity));
    }

    /** What was allowed or, if it is more, what must have flowed in the restricted minutes. */
    private Calculation levelInPartHour(BiFunction<String, String, Symbol> symbols) {
        Calculation limit = Calculation.of(Symbol.of("M_d", "symbol.allowed"), Unit.KWH_PER_HOUR.of(allowed));
        return at.flowIn(hours.start(), symbols)
                .level(symbols)
                .filter(level -> level.isAbove(limit))
                .map(level -> level.as(symbols.apply("M_f", "symbol.level-in-part-hour"), Unit.KWH_PER_HOUR))
                .orElse(limit);
    }

    private static Stretch ofHour(RestrictedPoint at, long allowed, TimeRange time, int hour) {
        List<Holding> firm = at.use().holdings().stream()
                .filter(holding -> holding.isFirm() && holding.hours().contains(hour))
                .toList();
        return new Stretch(
                at,
                allowed,
                firm,
                new HourRange(hour, hour + 1),
                time.minutesIn(at.use().timeOf(hour)));
    }

    private boolean losesAnything() {
        return capacity() > 0
                && hoursLost(Calculation.constant(Unit.KWH_PER_HOUR.of(capacity())), Symbol::of)
                                .exactly(Unit.HOUR)
                                .signum()
                        > 0;
    }

    private long capacity() {
        return firm.stream()
                .mapToLong(holding -> holding.booking().paidCapacity())
                .sum();
    }

    private boolean goesOnAs(Stretch next) {
        return minutes == WHOLE_HOUR && next.minutes == WHOLE_HOUR && firm.equals(next.firm);
    }
}
