package pl.taryfa.transmission.store;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import pl.taryfa.common.activity.Change;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.MeteringFile;
import pl.taryfa.transmission.metering.Readings;

/** New readings set against the stored ones, hour by hour. Hours that the file leaves out keep their readings. */
final class MeteringUpdate {

    private final Map<MeterDay, Readings> changedDays = new LinkedHashMap<>();
    private final Set<String> replacedAtPoints = new LinkedHashSet<>();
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

    Change.Tally tally() {
        return new Change.Tally(
                MeteringFile.LAYOUT.fileName(), added, replaced, unchanged, List.copyOf(replacedAtPoints));
    }

    private void count(MeterDay day, Readings before, Readings after) {
        IntStream.range(0, after.hours()).filter(after::has).forEach(hour -> {
            if (!before.has(hour)) {
                added++;
            } else if (before.known(hour) != after.known(hour)) {
                replaced++;
                replacedAtPoints.add(day.meter().point());
            } else {
                unchanged++;
            }
        });
    }
}
