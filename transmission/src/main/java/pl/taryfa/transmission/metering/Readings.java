package pl.taryfa.transmission.metering;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The kWh of consecutive hours, counted from 0. An hour without a reading is not an hour of no flow. */
public final class Readings {

    private static final long MISSING = -1;

    /** Missing too, and in a later file it takes the earlier reading away. */
    private static final long WITHDRAWN = -2;

    private final long[] kwh;

    private Readings(long[] kwh) {
        this.kwh = kwh;
    }

    public int hours() {
        return kwh.length;
    }

    public boolean has(int hour) {
        return kwh[hour] >= 0;
    }

    public boolean withdraws(int hour) {
        return kwh[hour] == WITHDRAWN;
    }

    /** The number of hours that have a reading. */
    public long count() {
        return IntStream.range(0, hours()).filter(this::has).count();
    }

    /** The flow known to have passed: the reading, or nothing where there is none. */
    public long known(int hour) {
        return has(hour) ? kwh[hour] : 0;
    }

    /** These readings, with the hours that a later file gives taken from it. */
    public Readings updatedBy(Readings later) {
        return new Readings(IntStream.range(0, hours())
                .mapToLong(hour -> later.kwh[hour] == MISSING ? kwh[hour] : later.kwh[hour])
                .toArray());
    }

    public static final class Builder {

        private final long[] kwh;

        public Builder(int hours) {
            kwh = new long[hours];
            Arrays.fill(kwh, MISSING);
        }

        public Builder set(int hour, long value) {
            kwh[hour] = value;
            return this;
        }

        Builder withdraw(int hour) {
            return set(hour, WITHDRAWN);
        }

        /** Takes the readings that a shorter run has, its first hour landing at {@code offset}. */
        public Builder copy(Readings part, int offset) {
            for (int hour = 0; hour < part.hours(); hour++) {
                if (part.has(hour)) {
                    kwh[offset + hour] = part.kwh[hour];
                }
            }
            return this;
        }

        public Readings build() {
            return new Readings(kwh.clone());
        }
    }
}
