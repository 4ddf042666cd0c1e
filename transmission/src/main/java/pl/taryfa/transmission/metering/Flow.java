package pl.taryfa.transmission.metering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pl.taryfa.common.calendar.GasMonth;

/** One meter's month: its readings and, in hours that have none, what was estimated or waived. */
public final class Flow {

    private final Readings metered;
    private final Readings known;
    private final Map<Integer, Estimate> standIns = new HashMap<>();

    /**
     * Fills a month's readings from its estimates.
     *
     * @param capacity the contracted capacity in each hour
     * @param metering readings that include those of the comparable periods
     */
    public Flow(
            GasMonth month,
            Readings metered,
            List<Estimate> estimates,
            IntFunction<Long> capacity,
            Map<MeterDay, Readings> metering) {
        this.metered = metered;
        var filled = new Readings.Builder(metered.hours()).copy(metered, 0);
        for (Estimate estimate : estimates) {
            month.hoursOf(estimate.time()).stream()
                    .filter(hour -> !metered.has(hour))
                    .forEach(hour -> {
                        Optional<Long> kwh = switch (estimate.method()) {
                            case COMPARABLE -> estimate.comparableTo(month.startOf(hour), metering);
                            case CAPACITY -> Optional.of(capacity.apply(hour));
                            case WAIVED -> Optional.empty();
                        };
                        kwh.ifPresent(value -> filled.set(hour, value));
                        if (kwh.isPresent() || estimate.method() == Estimate.Method.WAIVED) {
                            standIns.put(hour, estimate);
                        }
                    });
        }
        this.known = filled.build();
    }

    public static Flow none(GasMonth month) {
        return new Flow(month, new Readings.Builder(month.hours()).build(), List.of(), hour -> 0L, Map.of());
    }

    /** What the meter itself registered. */
    public Readings metered() {
        return metered;
    }

    /** The readings and the estimates together. */
    public Readings known() {
        return known;
    }

    public boolean isEstimated(int hour) {
        return known.has(hour) && !metered.has(hour);
    }

    /** True if an hour has no reading, no estimate and no waiver. */
    public boolean lacks(int hour) {
        return !metered.has(hour) && !standIns.containsKey(hour);
    }

    /** The estimates that give the flow of any of some hours. */
    public List<Estimate> estimatesIn(IntStream hours) {
        return hours.filter(this::isEstimated)
                .mapToObj(standIns::get)
                .distinct()
                .toList();
    }
}
