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

    public LocalDate lastDate() {
        return yearMonth.atEndOfMonth();
    }

    public GasPeriod period() {
        return GasPeriod.of(firstDate(), lastDate());
    }

    /** Its last day, or an earlier one that is in it. */
    public GasDay lastDayBy(LocalDate date) {
        return new GasDay(date.isBefore(lastDate()) ? date : lastDate());
    }

    public int hours() {
        return period().hours();
    }

    public GasMonth plusMonths(int months) {
        return new GasMonth(yearMonth.plusMonths(months));
    }

    /** The latest month that has ended by some moment. */
    public static GasMonth lastEndedBy(Instant instant) {
        return GasDay.containing(instant).month().plusMonths(-1);
    }

    public boolean hasEndedBy(Instant instant) {
        return !instant.isBefore(period().to().end());
    }

    /** The hours of this month that a period covers; none if it lies outside. */
    public HourRange hoursOf(GasPeriod period) {
        return hoursOf(period.times());
    }

    /** The hours of this month that a stretch of time touches, wholly or in part. */
    public HourRange hoursOf(TimeRange time) {
        return period().times()
                .overlap(time)
                .map(part -> new HourRange(
                        indexOf(part.from().instant()),
                        indexOf(part.to().instant().minusSeconds(1)) + 1))
                .orElse(HourRange.NONE);
    }

    public TimeRange timeOf(HourRange hours) {
        return TimeRange.of(startOf(hours.start()), startOf(hours.end()));
    }

    /** When the hour at a position begins. The position may lie outside the month. */
    public Instant startOf(int index) {
        return period().from().start().plus(index, ChronoUnit.HOURS);
    }

    /** The gas hour at a position in this month, counted from 0. */
    public GasHour hourAt(int index) {
        GasDay day = GasDay.containing(startOf(index));
        return new GasHour(day, index - indexOf(day.start()) + 1);
    }

    /** The position of the hour in which a moment of this month falls. */
    public int indexOf(Instant instant) {
        return Math.toIntExact(
                Duration.between(period().from().start(), instant).toHours());
    }

    @Override
    public String toString() {
        return yearMonth.toString();
    }
}
