package pl.taryfa.common.calendar;

import java.time.Duration;
import java.time.Instant;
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
}
