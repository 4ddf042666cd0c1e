package pl.taryfa.common.calendar;

import static java.util.Comparator.comparing;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A stretch of time that need not follow the hours; {@code to} is excluded. */
public record TimeRange(ClockTime from, ClockTime to) {

    public TimeRange {
        if (!from.isBefore(to)) {
            throw new IllegalArgumentException("A time range cannot run from %s to %s".formatted(from, to));
        }
    }

    public static TimeRange of(Instant from, Instant to) {
        return new TimeRange(new ClockTime(from), new ClockTime(to));
    }

    public long minutes() {
        return Duration.between(from.instant(), to.instant()).toMinutes();
    }

    /** The gas days that it touches. */
    public GasPeriod days() {
        return new GasPeriod(
                GasDay.containing(from.instant()),
                GasDay.containing(to.instant().minusSeconds(1)));
    }

    public Optional<TimeRange> overlap(TimeRange other) {
        ClockTime start = from.isBefore(other.from) ? other.from : from;
        ClockTime end = to.isBefore(other.to) ? to : other.to;
        return start.isBefore(end) ? Optional.of(new TimeRange(start, end)) : Optional.empty();
    }

    @Override
    public String toString() {
        return from + " – " + to;
    }

    /** This time, lengthened by all those among some others that follow on from it or lead up to it with no break. */
    public TimeRange withAdjoining(Collection<TimeRange> others) {
        List<TimeRange> sorted =
                others.stream().sorted(comparing(other -> other.from.instant())).toList();
        ClockTime start = from;
        ClockTime end = to;
        for (int i = 0; i < sorted.size(); i++) {
            TimeRange later = sorted.get(i);
            TimeRange earlier = sorted.get(sorted.size() - 1 - i);
            end = later.from.equals(end) ? later.to : end;
            start = earlier.to.equals(start) ? earlier.from : start;
        }
        return new TimeRange(start, end);
    }

    /** How many of its minutes lie in another time. */
    public long minutesIn(TimeRange other) {
        return overlap(other).map(TimeRange::minutes).orElse(0L);
    }
}
