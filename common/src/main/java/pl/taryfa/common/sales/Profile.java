package pl.taryfa.common.sales;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.text.Text;

/** The highest hourly flow of each gas day, in whole kWh/h. A day that it lacks needs no capacity. */
public record Profile(NavigableMap<GasDay, Long> peaks) {

    private static final int MOST_YEARS = 10;
    private static final Column<BigDecimal> PEAK =
            Column.required("peak_kwh_h", Format.DECIMAL.within(Format.Range.ROUND));

    public static final Layout LAYOUT = Layout.of("profile.csv", Columns.GAS_DAY, PEAK);

    /** Reads a file of any name. Capacity is sold in whole kWh/h, so a fraction is rounded up. Empty if there are faults. */
    public static Optional<Profile> read(InputFile file, Findings findings) {
        NavigableMap<GasDay, Long> peaks = new TreeMap<>();
        new Table(file, LAYOUT, findings)
                .byKey(row -> Map.entry(row.get(Columns.GAS_DAY), row.get(PEAK)))
                .values()
                .forEach(day -> peaks.put(
                        day.getKey(),
                        day.getValue().setScale(0, RoundingMode.UP).longValueExact()));
        if (findings.hasFaults()) {
            return Optional.empty();
        }
        if (peaks.isEmpty()) {
            findings.fault(Finding.inFile(file.name(), Text.of("profile.empty")));
        } else if (peaks.lastKey().date().isAfter(peaks.firstKey().date().plusYears(MOST_YEARS))) {
            findings.fault(Finding.inFile(
                    file.name(), Text.of("profile.too-long", peaks.firstKey(), peaks.lastKey(), MOST_YEARS)));
        }
        return Optional.of(new Profile(peaks)).filter(sound -> !findings.hasFaults());
    }

    /** From its first day to its last. It must have some. */
    public GasPeriod period() {
        return new GasPeriod(peaks.firstKey(), peaks.lastKey());
    }

    /** The highest flow on any of some days; 0 if it has none of them. */
    public long peakIn(GasPeriod days) {
        return peaks.subMap(days.from(), true, days.to(), true).values().stream()
                .reduce(0L, Long::max);
    }

    /** Some of its days. */
    public Profile on(Predicate<GasDay> wanted) {
        NavigableMap<GasDay, Long> kept = new TreeMap<>(peaks);
        kept.keySet().removeIf(wanted.negate());
        return new Profile(kept);
    }

    /** What is left of each day's peak above another's. */
    public Profile less(Profile covered) {
        NavigableMap<GasDay, Long> left = new TreeMap<>(peaks);
        left.replaceAll((day, peak) -> Math.max(peak - covered.peakIn(day.period()), 0));
        return new Profile(left);
    }

    /** Points out the days between its first and last that it lacks. */
    public Optional<Text> gaps() {
        List<GasDay> missing =
                period().days().stream().filter(day -> !peaks.containsKey(day)).toList();
        return missing.stream().findFirst().map(first -> Text.of("profile.gaps", missing.size(), first));
    }

    public InputFile asFile() {
        return LAYOUT.file(peaks.entrySet().stream()
                .map(day -> Map.of(
                        Columns.GAS_DAY.name(),
                        day.getKey().toString(),
                        PEAK.name(),
                        day.getValue().toString()))
                .toList());
    }
}
