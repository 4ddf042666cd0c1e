package pl.taryfa.common.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Consecutive hours of a gas month, by position from 0; {@code end} is excluded. */
public record HourRange(int start, int end) {

    public static final HourRange NONE = new HourRange(0, 0);

    /** Rising hours as their runs of consecutive ones. */
    public static List<HourRange> runs(IntStream hours) {
        List<HourRange> runs = new ArrayList<>();
        hours.forEachOrdered(hour -> {
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).end == hour) {
                runs.set(last, new HourRange(runs.get(last).start, hour + 1));
            } else {
                runs.add(new HourRange(hour, hour + 1));
            }
        });
        return runs;
    }

    public int count() {
        return end - start;
    }

    public boolean contains(int hour) {
        return start <= hour && hour < end;
    }

    public boolean overlaps(HourRange other) {
        return Math.max(start, other.start) < Math.min(end, other.end);
    }

    public IntStream stream() {
        return IntStream.range(start, end);
    }

    public HourRange skip(int hours) {
        return new HourRange(Math.min(start + hours, end), end);
    }
}
