package pl.taryfa.transmission.restrictions;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.usage.PointUse;

/**
 * Looks in the readings for a sign that a restriction cost the user no gas, in which case it earns no credit (5.2.5). The
 * readings cannot prove that, so a sign only raises a doubt.
 *
 * @param event the restriction with all the rows that adjoin it, whatever their cause
 */
record Shortfall(Restriction restriction, TimeRange event, RestrictedPoint at) {

    /** How long before and after the event the user's usual flow is looked for. */
    private static final Duration AROUND = Duration.ofDays(1);

    static Optional<Text> doubtAbout(Restriction restriction, RestrictedPoint at) {
        if (!Exclusion.NO_SHORTFALL.appliesTo(restriction.cause())) {
            return Optional.empty();
        }
        var shortfall = new Shortfall(
                restriction,
                restriction
                        .time()
                        .withAdjoining(at.rows().stream().map(Restriction::time).toList()),
                at);
        return shortfall.takenElsewhere().or(shortfall::neverNeeded);
    }

    /** The group's other points took half or more of the gas that this one lost, or more than their own capacity (5.2.5.1). */
    private Optional<Text> takenElsewhere() {
        Point point = at.use().point();
        List<PointUse> others = at.month().uses().stream()
                .filter(use -> point.pointGroup().isPresent()
                        && use.point().pointGroup().equals(point.pointGroup())
                        && !use.point().equals(point))
                .toList();
        if (others.isEmpty()) {
            return Optional.empty();
        }
        long lost = -rise(at.use());
        boolean madeUp = lost > 0 && 2 * others.stream().mapToLong(this::rise).sum() >= lost;
        boolean borrowed = at.use().month().hoursOf(restriction.time()).stream()
                .anyMatch(hour ->
                        others.stream().mapToLong(other -> other.excess(hour)).sum() > 0);
        return Optional.of(Text.of(
                        "doubt.other-point",
                        point.code(),
                        restriction.time(),
                        point.pointGroup().orElseThrow()))
                .filter(doubt -> madeUp || borrowed);
    }

    /** Every reading of the day before and the day after is within what was allowed (5.2.5.2). */
    private Optional<Text> neverNeeded() {
        return around(at.use()).max().stream()
                .filter(usual -> usual <= restriction.allowed())
                .mapToObj(usual -> Text.of(
                        "doubt.no-shortfall", restriction.point(), restriction.time(), usual, restriction.allowed()))
                .findFirst();
    }

    /** A point's mean flow under the restriction less that around the event, in kWh/h; 0 if either is not known. */
    private long rise(PointUse use) {
        long[] during = readings(use, restriction.time()).toArray();
        long[] usual = around(use).toArray();
        return during.length == 0 || usual.length == 0 ? 0 : mean(during) - mean(usual);
    }

    /** Whole hours only, since one in which the event starts or ends says nothing of the usual flow. */
    private LongStream around(PointUse use) {
        Instant start = event.from().instant().truncatedTo(ChronoUnit.HOURS);
        Instant end = event.to()
                .instant()
                .minusSeconds(1)
                .truncatedTo(ChronoUnit.HOURS)
                .plus(1, ChronoUnit.HOURS);
        return LongStream.concat(
                readings(use, TimeRange.of(start.minus(AROUND), start)),
                readings(use, TimeRange.of(end, end.plus(AROUND))));
    }

    private LongStream readings(PointUse use, TimeRange time) {
        return at.month().all().readings(at.month().meterAt(use.point()), time);
    }

    private static long mean(long[] kwh) {
        return LongStream.of(kwh).sum() / kwh.length;
    }
}
