package pl.taryfa.common.calendar;

import java.util.stream.IntStream;

/** Consecutive hours of a gas month, by position from 0; {@code end} is excluded. */
public record HourRange(int start, int end) {

    public static final HourRange NONE = new HourRange(0, 0);

    public int count() {
        return end - start;
    }

    public boolean contains(int hour) {
        return start <= hour && hour < end;
    }

    public IntStream stream() {
        return IntStream.range(start, end);
    }

    public HourRange skip(int hours) {
        return new HourRange(Math.min(start + hours, end), end);
    }
}
