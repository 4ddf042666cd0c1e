package pl.taryfa.common.usage;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.text.Text;

/**
 * One contract's month at one place.
 *
 * @param limit the most that the place itself can pass, in kWh/h
 */
public record PlaceUse(Place place, Optional<Long> limit, List<DayUse> days, List<Event> events) {

    /** A restriction, a waiver or an estimate, said in a sentence or two. */
    public record Event(TimeRange time, List<Text> description) {}

    public List<HourUse> hours() {
        return days.stream().flatMap(day -> day.hours().stream()).toList();
    }

    public Optional<Long> metered() {
        return days.stream().flatMap(day -> day.metered().stream()).reduce(Long::sum);
    }

    public Optional<Long> allocated() {
        return days.stream().flatMap(day -> day.allocated().stream()).reduce(Long::sum);
    }

    public Optional<Long> peak() {
        return days.stream().flatMap(day -> day.peak().stream()).reduce(Long::max);
    }

    public long largestCapacity() {
        return days.stream().mapToLong(DayUse::largestCapacity).max().orElse(0);
    }

    public long overrunHours() {
        return hours().stream().filter(hour -> hour.overrun() > 0).count();
    }
}
