package pl.taryfa.web.pages;

import java.math.BigDecimal;
import java.math.RoundingMode;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;

/** Some days laid along a drawing, with places and widths as percentages of it. */
public record Axis(GasPeriod days) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    public String placeOf(GasDay day) {
        return percent(new GasPeriod(days.from(), day).dayCount() - 1);
    }

    public String widthOf(GasPeriod some) {
        return percent(some.dayCount());
    }

    /** The part of a period that lies on it, as there must be. */
    public GasPeriod cut(GasPeriod period) {
        return period.overlap(days).orElseThrow();
    }

    private String percent(int count) {
        return HUNDRED.multiply(BigDecimal.valueOf(count))
                        .divide(BigDecimal.valueOf(days.dayCount()), 2, RoundingMode.HALF_UP)
                + "%";
    }
}
