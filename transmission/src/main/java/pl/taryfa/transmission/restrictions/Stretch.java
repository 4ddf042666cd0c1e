package pl.taryfa.transmission.restrictions;

import java.util.ArrayList;
import java.util.List;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.transmission.usage.Holding;
import pl.taryfa.transmission.usage.PointUse;

/**
 * Consecutive hours of a restriction in which the same firm bookings were held. A part of an hour is a stretch of its
 * own.
 *
 * @param minutes how much of each of its hours the restriction covers
 * @param levels the sum over its hours of what could or did flow, whichever is more, up to the firm capacity; in kWh
 */
record Stretch(List<Holding> firm, int hours, long minutes, long levels) {

    static final long WHOLE_HOUR = 60;

    /** The stretches of some time in which firm capacity was really lost. */
    static List<Stretch> of(PointUse use, long allowed, TimeRange time) {
        List<Stretch> stretches = new ArrayList<>();
        use.month().hoursOf(time).stream()
                .mapToObj(hour -> ofHour(use, allowed, time, hour))
                .forEachOrdered(next -> {
                    int last = stretches.size() - 1;
                    if (last >= 0 && stretches.get(last).goesOnAs(next)) {
                        Stretch so = stretches.get(last);
                        stretches.set(last, new Stretch(so.firm, so.hours + 1, so.minutes, so.levels + next.levels));
                    } else {
                        stretches.add(next);
                    }
                });
        return stretches.stream()
                .filter(stretch -> stretch.levels < capacity(stretch.firm) * stretch.hours)
                .toList();
    }

    private static Stretch ofHour(PointUse use, long allowed, TimeRange time, int hour) {
        List<Holding> firm = use.holdings().stream()
                .filter(holding -> holding.isFirm() && holding.hours().contains(hour))
                .toList();
        long minutes = use.month()
                .timeOf(new HourRange(hour, hour + 1))
                .overlap(time)
                .orElseThrow()
                .minutes();
        long level = Math.max(allowed, use.flow().metered().known(hour));
        return new Stretch(firm, 1, minutes, Math.min(level, capacity(firm)));
    }

    private static long capacity(List<Holding> firm) {
        return firm.stream()
                .mapToLong(holding -> holding.booking().paidCapacity())
                .sum();
    }

    private boolean goesOnAs(Stretch next) {
        return minutes == WHOLE_HOUR && next.minutes == WHOLE_HOUR && firm.equals(next.firm);
    }
}
