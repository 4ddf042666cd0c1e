package pl.taryfa.web.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.overview.Value;

/** A chart with a group of bars for each month. Places and sizes are percentages of the drawing. */
record Bars(List<Measure> measures, List<Bar> bars, List<Label> labels) {
    private static final int MOST_LABELS = 4;

    /** The height that the tallest bar takes, under which the months are named. */
    private static final BigDecimal TALLEST = BigDecimal.valueOf(76);

    private static final BigDecimal BASE = BigDecimal.valueOf(88);

    record Bar(Measure measure, GasMonth month, BigDecimal value, String x, String width, String y, String height) {}

    record Label(GasMonth month, String x) {}

    static Bars of(List<GasMonth> months, Function<GasMonth, Figures> figures, List<Measure> measures) {
        List<List<BigDecimal>> values = months.stream()
                .map(figures)
                .map(month -> measures.stream()
                        .map(measure -> ((Value.Figure) measure.of(month)).number())
                        .toList())
                .toList();
        BigDecimal top = values.stream().flatMap(List::stream).reduce(BigDecimal.ONE, BigDecimal::max);
        int perMonth = measures.size() + 1;
        int slots = months.size() * perMonth;
        int stride = (months.size() + MOST_LABELS - 1) / MOST_LABELS;
        List<Bar> bars = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        for (int month = 0; month < months.size(); month++) {
            if (month % stride == 0) {
                labels.add(new Label(months.get(month), share(month * perMonth, slots)));
            }
            for (int measure = 0; measure < measures.size(); measure++) {
                BigDecimal value = values.get(month).get(measure);
                BigDecimal height = value.max(BigDecimal.ZERO).multiply(TALLEST).divide(top, 2, RoundingMode.UP);

                bars.add(new Bar(
                        measures.get(measure),
                        months.get(month),
                        value,
                        share(month * perMonth + measure, slots),
                        share(1, slots),
                        BASE.subtract(height) + "%",
                        height + "%"));
            }
        }
        return new Bars(measures, bars, labels);
    }

    /** The value that the drawing's top line stands for. */
    public BigDecimal top() {
        return bars.stream().map(Bar::value).reduce(BigDecimal.ONE, BigDecimal::max);
    }

    private static String share(int part, int whole) {
        return BigDecimal.valueOf(100L * part).divide(BigDecimal.valueOf(whole), 2, RoundingMode.HALF_UP) + "%";
    }
}
