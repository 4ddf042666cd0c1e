package pl.taryfa.transmission.store;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.facts.Tally;
import pl.taryfa.transmission.metering.Estimate;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.MeteringFile;
import pl.taryfa.transmission.metering.Readings;

/** New readings set against the stored ones, hour by hour. Hours that the file leaves out keep their readings. */
final class MeteringUpdate {

    private final Map<MeterDay, Readings> changedDays = new LinkedHashMap<>();
    private final List<Tally.Difference> differences = new ArrayList<>();
    private final List<String> additions = new ArrayList<>();
    private int added;
    private int replaced;
    private int unchanged;

    MeteringUpdate(Map<MeterDay, Readings> stored, Map<MeterDay, Readings> incoming) {
        incoming.forEach((day, readings) -> {
            Readings before = stored.getOrDefault(day, new Readings.Builder(readings.hours()).build());
            int changesBefore = added + replaced;
            count(day, before, readings);
            if (added + replaced > changesBefore) {
                changedDays.put(day, before.updatedBy(readings));
            }
        });
    }

    Map<MeterDay, Readings> changedDays() {
        return changedDays;
    }

    /** The days that change, and those of any estimate that takes its readings from them. */
    Set<Reach> reach(List<Estimate> estimates) {
        Stream<GasPeriod> estimated = estimates.stream()
                .filter(estimate -> estimate.comparableDays().stream()
                        .flatMap(comparable -> comparable.days().stream())
                        .anyMatch(day -> changedDays.containsKey(new MeterDay(Meter.of(estimate), day))))
                .map(estimate -> estimate.time().days());
        return Stream.concat(changedDays.keySet().stream().map(day -> day.day().period()), estimated)
                .map(days -> new Reach(days, true))
                .collect(toSet());
    }

    Tally tally() {
        return new Tally(MeteringFile.LAYOUT.fileName(), added, replaced, unchanged, differences, List.of(), additions);
    }

    private void count(MeterDay day, Readings before, Readings after) {
        for (int hour = 0; hour < after.hours(); hour++) {
            if (after.has(hour) && !before.has(hour)) {
                if (added++ < Tally.MOST_ADDITIONS) {
                    additions.add(rowOf(day, hour).replace(", ", " · ") + " · " + after.known(hour));
                }
            } else if (after.withdraws(hour) && before.has(hour)) {
                replaced++;
                note(day, hour, before.known(hour), "");
            } else if (after.has(hour) && before.known(hour) != after.known(hour)) {
                replaced++;
                note(day, hour, before.known(hour), Long.toString(after.known(hour)));
            } else if (after.has(hour) || after.withdraws(hour)) {
                unchanged++;
            }
        }
    }

    private void note(MeterDay day, int hour, long before, String after) {
        if (differences.size() < Tally.MOST_DIFFERENCES) {
            differences.add(new Tally.Difference(rowOf(day, hour), "kwh", Long.toString(before), after));
        }
    }

    private static String rowOf(MeterDay day, int hour) {
        return "%s, %s, %s, %s".formatted(day.meter().point(), day.meter().contract(), day.day(), hour + 1);
    }
}
