package pl.taryfa.transmission.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.restrictions.EventDays;
import pl.taryfa.transmission.restrictions.RestrictionsFile;
import pl.taryfa.transmission.waivers.WaiversFile;

/**
 * What a month's restrictions and consents need of other months: the rows that continue them, and the readings and bookings
 * at their points for as long as they last.
 *
 * @param rows the restrictions and consents of the month, with those that adjoin them
 * @param events those of the month whose surroundings reach out of it
 */
record AdjoiningMonths(FactRows rows, List<EventDays> events, GasPeriod days) {

    private static final List<FactFile<?>> FILES = List.of(RestrictionsFile.FILE, WaiversFile.FILE);

    /** Each further row can lengthen an event, so the days widen until none does. */
    static AdjoiningMonths of(GasMonth month, FactRows ofMonth, RowStore store) {
        AdjoiningMonths found = among(ofMonth, month);
        GasPeriod loaded = month.period();
        while (!loaded.contains(found.days)) {
            loaded = found.days;
            found = among(store.load(FILES, loaded), month);
        }
        return found;
    }

    /** The days that a change touches, with the whole of every event over a month's end that it comes near. */
    static Set<Reach> withWholeEvents(Set<Reach> changed, List<EventDays> events) {
        Stream<Reach> ofEvents = events.stream()
                .filter(event -> event.days().monthCount() > 1)
                .filter(event -> changed.stream()
                        .anyMatch(reach -> reach.reprices() && reach.days().overlaps(event.surroundings())))
                .map(event -> new Reach(event.days(), true));
        return Stream.concat(changed.stream(), ofEvents).collect(toSet());
    }

    /** The events' points, with the other points of their groups. */
    Set<String> points(Map<String, Point> all) {
        Set<String> own = events.stream().map(event -> event.meter().point()).collect(toSet());
        Set<String> groups = own.stream()
                .flatMap(code -> requireNonNull(all.get(code)).pointGroup().stream())
                .collect(toSet());
        return all.values().stream()
                .filter(point -> own.contains(point.code())
                        || point.pointGroup().filter(groups::contains).isPresent())
                .map(Point::code)
                .collect(toSet());
    }

    private static AdjoiningMonths among(FactRows rows, GasMonth month) {
        List<EventDays> events = EventDays.among(rows).stream()
                .filter(event ->
                        event.days().overlaps(month.period()) && !month.period().contains(event.surroundings()))
                .toList();
        return new AdjoiningMonths(
                rows, events, events.stream().map(EventDays::surroundings).reduce(month.period(), GasPeriod::span));
    }
}
