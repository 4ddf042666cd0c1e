package pl.taryfa.web.facts;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;

/**
 * Months that one file's change touched.
 *
 * @param activity empty for facts that all activities share
 * @param source the layout's name, {@link #TARIFF} or {@link #TARIFF_READING}
 * @param reprices false if no amount can have changed
 */
public record Touch(
        long revision,
        Optional<ActivityKind> activity,
        String source,
        LocalDate firstMonth,
        LocalDate lastMonth,
        boolean reprices) {

    public static final String TARIFF = "tariff";
    public static final String TARIFF_READING = "tariff-reading";

    public static Touch of(long revision, Optional<ActivityKind> activity, String source, Reach reach) {
        GasPeriod days = reach.days();
        return new Touch(
                revision,
                activity,
                source,
                days.from().month().firstDate(),
                days.to().month().firstDate(),
                reach.reprices());
    }

    public boolean covers(GasMonth month) {
        return !month.firstDate().isBefore(firstMonth) && !month.firstDate().isAfter(lastMonth);
    }

    public Text label() {
        return Text.of("file." + source);
    }
}
