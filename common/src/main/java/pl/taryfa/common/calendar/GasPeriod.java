package pl.taryfa.common.calendar;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A run of whole gas days, both ends included. */
public record GasPeriod(GasDay from, GasDay to) {

    /** Every day that a file can name. */
    public static final GasPeriod ALWAYS = of(LocalDate.of(1990, 1, 1), LocalDate.of(2099, 12, 31));

    public GasPeriod {
        if (from.isAfter(to)) {
            throw new IllegalArgumentException("A period cannot end on %s, before its start on %s".formatted(to, from));
        }
    }

    public static GasPeriod of(LocalDate from, LocalDate to) {
        return new GasPeriod(new GasDay(from), new GasDay(to));
    }

    /** A calendar year's gas days. */
    public static GasPeriod ofYear(int year) {
        return of(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }

    /** Rising days as their runs of consecutive ones that have equal values. */
    public static <T> Map<GasPeriod, T> runs(List<GasDay> days, Function<GasDay, T> value) {
        Map<GasPeriod, T> runs = new LinkedHashMap<>();
        List<T> values = days.stream().map(value).toList();
        int first = 0;
        for (int next = 1; next <= days.size(); next++) {
            if (next == days.size()
                    || !days.get(next).equals(days.get(next - 1).plusDays(1))
                    || !values.get(next).equals(values.get(first))) {
                runs.put(new GasPeriod(days.get(first), days.get(next - 1)), values.get(first));
                first = next;
            }
        }
        return runs;
    }

    /** Some days as their runs of consecutive ones. */
    public static List<GasPeriod> runs(SortedSet<GasDay> days) {
        return List.copyOf(runs(List.copyOf(days), day -> true).keySet());
    }

    /** The gas months that it touches. */
    public List<GasMonth> months() {
        return IntStream.range(0, monthCount())
                .mapToObj(from.month()::plusMonths)
                .toList();
    }

    /** The least period that holds both. */
    public GasPeriod span(GasPeriod other) {
        return new GasPeriod(from.isAfter(other.from) ? other.from : from, to.isAfter(other.to) ? to : other.to);
    }

    /** With as many more days at each end. */
    public GasPeriod widenedBy(int days) {
        return new GasPeriod(from.plusDays(-days), to.plusDays(days));
    }

    /** The number of gas months that it touches. */
    public int monthCount() {
        return Math.toIntExact(ChronoUnit.MONTHS.between(
                        from.month().yearMonth(), to.month().yearMonth()))
                + 1;
    }

    public boolean isWholeMonth() {
        return equals(from.month().period());
    }

    /** The hours that really pass, clock changes counted. */
    public int hours() {
        return Math.toIntExact(Duration.between(from.start(), to.end()).toHours());
    }

    public TimeRange times() {
        return TimeRange.of(from.start(), to.end());
    }

    public int dayCount() {
        return Math.toIntExact(ChronoUnit.DAYS.between(from.date(), to.date())) + 1;
    }

    public List<GasDay> days() {
        return IntStream.range(0, dayCount()).mapToObj(from::plusDays).toList();
    }

    public boolean contains(GasDay day) {
        return !from.isAfter(day) && !day.isAfter(to);
    }

    public boolean contains(GasPeriod other) {
        return contains(other.from) && contains(other.to);
    }

    public boolean overlaps(GasPeriod other) {
        return !from.isAfter(other.to) && !other.from.isAfter(to);
    }

    public Optional<GasPeriod> overlap(GasPeriod other) {
        GasDay first = from.isAfter(other.from) ? from : other.from;
        GasDay last = to.isAfter(other.to) ? other.to : to;
        return first.isAfter(last) ? Optional.empty() : Optional.of(new GasPeriod(first, last));
    }

    @Override
    public String toString() {
        return from.equals(to) ? from.toString() : from + " – " + to;
    }
}
