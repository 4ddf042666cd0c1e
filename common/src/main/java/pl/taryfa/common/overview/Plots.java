package pl.taryfa.common.overview;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** Charts over the same gas days, side by side. One that has no value at all is left out. */
public record Plots(GasPeriod days, List<Plot> plots) implements Part {

    public record Plot(Text title, Unit unit, List<Series> series) {}

    /** One value for each day, or none. */
    public record Series(Style style, Text label, List<Optional<BigDecimal>> values) {

        public static <T> Series of(
                Style style, String labelKey, List<T> days, Function<T, Optional<BigDecimal>> value) {
            return new Series(style, Text.of(labelKey), days.stream().map(value).toList());
        }

        /** With commas between the days, and nothing for a day without a value. */
        public String written() {
            return values.stream()
                    .map(value -> value.map(BigDecimal::toPlainString).orElse(""))
                    .collect(joining(","));
        }

        private boolean isBlank() {
            return values.stream().flatMap(Optional::stream).allMatch(value -> value.signum() == 0);
        }
    }

    public enum Style implements Coded {
        /** What there is. */
        AMOUNT,
        /** What was ordered or allowed. */
        CEILING,
        /** What there must be at least. */
        FLOOR,
        /** Something to compare with. */
        GUIDE,
        /** Days that stand out. */
        MARKS
    }

    public Plots {
        plots = plots.stream()
                .filter(plot -> !plot.series().stream().allMatch(Series::isBlank))
                .toList();
    }

    @Override
    public String kind() {
        return "plots";
    }

    @Override
    public boolean isEmpty() {
        return plots.isEmpty();
    }
}
