package pl.taryfa.transmission.restrictions;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.points.PointFact;
import pl.taryfa.transmission.waivers.Waiver;
import pl.taryfa.transmission.waivers.WaiversFile;

/**
 * A restriction or a consent, and the gas days of the whole event, with the rows that adjoin it. Its lines in one month can
 * rest on its rows and readings in another, and a doubt about its credit on the readings of the day before and after.
 */
public record EventDays(Meter meter, GasPeriod days) {

    /** One for each event among some rows. */
    public static List<EventDays> among(FactRows rows) {
        return Stream.concat(
                        among(rows.all(RestrictionsFile.FILE), Restriction::time),
                        among(
                                rows.all(WaiversFile.FILE).stream()
                                        .filter(waiver -> waiver.ground().isConsent())
                                        .toList(),
                                Waiver::time))
                .distinct()
                .toList();
    }

    /** Its days, with the one before and the one after. */
    public GasPeriod surroundings() {
        return days.widenedBy(1);
    }

    private static <T extends PointFact> Stream<EventDays> among(List<T> rows, Function<T, TimeRange> timeOf) {
        Map<Meter, List<TimeRange>> byMeter =
                rows.stream().collect(groupingBy(Meter::of, Collectors.mapping(timeOf, Collectors.toList())));
        return byMeter.entrySet().stream()
                .flatMap(times -> times.getValue().stream()
                        .map(time -> new EventDays(
                                times.getKey(),
                                time.withAdjoining(times.getValue()).days())));
    }
}
