package pl.taryfa.common.calendar;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import pl.taryfa.common.text.Refusal;

/** The billing period: from 06:00 on the first of a month to 06:00 on the first of the next. */
public record GasMonth(YearMonth yearMonth) {

    /** Throws a {@link Refusal} unless written as {@code 2026-03}. */
    public static GasMonth parse(String text) {
        if (!text.matches("20\\d\\d-(0[1-9]|1[0-2])")) {
            throw new Refusal("cell.not-a-month", text);
        }
        return new GasMonth(YearMonth.parse(text));
    }

    public static GasMonth containing(LocalDate date) {
        return new GasMonth(YearMonth.from(date));
    }

    public LocalDate firstDate() {
        return yearMonth.atDay(1);
    }

    public GasPeriod period() {
        return GasPeriod.of(firstDate(), yearMonth.atEndOfMonth());
    }

    public int hours() {
        return period().hours();
    }

    public GasMonth plusMonths(int months) {
        return new GasMonth(yearMonth.plusMonths(months));
    }

    public boolean hasEndedBy(Instant instant) {
        return !instant.isBefore(period().to().end());
    }

    /** The hours of this month that a period covers; none if it lies outside. */
    public HourRange hoursOf(GasPeriod period) {
        return period().overlap(period)
                .map(part -> new HourRange(
                        indexOf(part.from().start()), indexOf(part.to().end())))
                .orElse(HourRange.NONE);
    }

    /** The gas hour at a position in this month, counted from 0. */
    public GasHour hourAt(int index) {
        GasDay day = GasDay.containing(period().from().start().plus(index, ChronoUnit.HOURS));
        return new GasHour(day, index - indexOf(day.start()) + 1);
    }

    private int indexOf(Instant instant) {
        return Math.toIntExact(
                Duration.between(period().from().start(), instant).toHours());
    }

    @Override
    public String toString() {
        return yearMonth.toString();
    }
}
