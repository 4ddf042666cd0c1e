package pl.taryfa.common.usage;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;

/** One gas day at one place, with the quantities in kWh that were allocated and nominated for it. */
public record DayUse(GasDay day, List<HourUse> hours, Optional<Long> allocated, Optional<Long> nominated) {

    /** Empty if no hour of the day has a flow. */
    public Optional<Long> metered() {
        return flows().reduce(Long::sum);
    }

    public Optional<Long> peak() {
        return flows().reduce(Long::max);
    }

    public long hoursWithFlow() {
        return flows().count();
    }

    public long hoursEstimated() {
        return hours.stream().filter(HourUse::estimated).count();
    }

    public long largestCapacity() {
        return hours.stream().mapToLong(HourUse::capacity).max().orElse(0);
    }

    public long largestOverrun() {
        return hours.stream().mapToLong(HourUse::overrun).max().orElse(0);
    }

    private Stream<Long> flows() {
        return hours.stream().flatMap(hour -> hour.flow().stream());
    }
}
