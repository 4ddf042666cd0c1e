package pl.taryfa.common.sales;

import static java.util.Comparator.naturalOrder;

import java.time.Instant;
import java.time.Period;
import java.util.Collections;
import java.util.List;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.tariff.TariffSchedule;

/**
 * When something can be ordered for.
 *
 * @param now the moment before which nothing can start
 * @param term the days in which it must lie
 * @param suggested the day from which a form's periods start unless another is chosen
 */
public record Opening(Instant now, GasPeriod term, GasDay suggested) {

    private static final int YEARS_AHEAD = 5;

    public static Opening of(Instant now, GasPeriod term) {
        return new Opening(now, term, firstDay(now, term));
    }

    /** For asking what something would cost or would have cost: from the first day that has a tariff. */
    public static Opening toAnyone(TariffSchedule tariffs, Instant now) {
        GasDay tomorrow = GasDay.containing(now).plusDays(1);
        GasDay first = tariffs.versions().stream()
                .map(version -> version.period().from())
                .min(naturalOrder())
                .orElse(tomorrow);
        GasDay suggested = tariffs.find(tomorrow).isPresent()
                ? tomorrow
                : tariffs.lastBefore(tomorrow).map(last -> last.period().from()).orElse(first);
        return new Opening(first.start(), GasPeriod.ALWAYS, suggested);
    }

    /** The first whole day. */
    public GasDay firstDay() {
        return firstDay(now, term);
    }

    public boolean admits(TimeRange time) {
        return !time.from().instant().isBefore(now) && term.contains(time.days());
    }

    /** The first days of the months in which a form offers periods to start. */
    public List<GasDay> monthStarts() {
        return firstDay()
                .month()
                .firstDate()
                .datesUntil(suggested.date().plusYears(YEARS_AHEAD), Period.ofMonths(1))
                .map(GasDay::new)
                .toList();
    }

    private static GasDay firstDay(Instant now, GasPeriod term) {
        return Collections.max(List.of(GasDay.containing(now.minusNanos(1)).plusDays(1), term.from()));
    }
}
