package pl.taryfa.transmission.usage;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.metering.Readings;
import pl.taryfa.transmission.points.Point;

/** One contract at one point in one month. Hours are counted from 0 at the month's start. */
public final class PointUse {

    private final Point point;
    private final GasMonth month;
    private final List<Holding> holdings;
    private final Readings flow;
    private final List<Readings> flowsOfAllContracts;
    private final long[] capacity;
    private final BitSet booked = new BitSet();

    PointUse(Point point, GasMonth month, List<Holding> holdings, Readings flow, List<Readings> flowsOfAllContracts) {
        this.point = point;
        this.month = month;
        this.holdings = List.copyOf(holdings);
        this.flow = flow;
        this.flowsOfAllContracts = flowsOfAllContracts;
        this.capacity = new long[flow.hours()];
        for (Holding holding : holdings) {
            holding.booking().requireFit(point);
            booked.set(holding.hours().start(), holding.hours().end());
            holding.hours().stream()
                    .forEach(hour -> capacity[hour] += holding.booking().capacity());
        }
    }

    public Point point() {
        return point;
    }

    public GasMonth month() {
        return month;
    }

    public List<Holding> holdings() {
        return holdings;
    }

    public IntStream hours() {
        return IntStream.range(0, capacity.length);
    }

    public long flow(int hour) {
        return flow.known(hour);
    }

    /** All the contract's capacity in an hour, of any product and basis; for a start-up, PPRmax. */
    public long capacity(int hour) {
        return capacity[hour];
    }

    /** The flow above capacity; negative if capacity was left. */
    public long excess(int hour) {
        return flow(hour) - capacity(hour);
    }

    /** Among some hours, the one with the largest excess; the first, if several tie. */
    public OptionalInt hourOfLargestExcess(IntStream among) {
        return among.reduce((best, hour) -> excess(hour) > excess(best) ? hour : best);
    }

    public boolean hasUnbookedFlow() {
        return hours().anyMatch(hour -> flow(hour) > 0 && !booked.get(hour));
    }

    /** The flow of all contracts together. */
    public long stationFlow(int hour) {
        return flowsOfAllContracts.stream()
                .mapToLong(readings -> readings.known(hour))
                .sum();
    }

    public boolean passesStationLimit(int hour) {
        return point.stationLimit().filter(limit -> stationFlow(hour) > limit).isPresent();
    }

    /** A warning if booked hours have no reading, since an overrun in them would go unseen. */
    public Optional<Text> meteringGap() {
        int[] missing = booked.stream().filter(hour -> !flow.has(hour)).toArray();
        if (missing.length == 0) {
            return Optional.empty();
        }
        GasHour first = month.hourAt(missing[0]);
        return Optional.of(Text.of(
                "metering.gap", point.code(), missing.length, booked.cardinality(), first.day(), first.number()));
    }
}
