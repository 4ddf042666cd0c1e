package pl.taryfa.common.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;

/** 06:00 to 06:00 in Warsaw, named by the date on which it starts. */
public record GasDay(LocalDate date) implements Comparable<GasDay> {

    public static final ZoneId WARSAW = ZoneId.of("Europe/Warsaw");

    private static final LocalTime START = LocalTime.of(6, 0);

    public static GasDay parse(String isoDate) {
        return new GasDay(LocalDate.parse(isoDate));
    }

    public static GasDay containing(Instant instant) {
        ZonedDateTime local = instant.atZone(WARSAW);
        var day = new GasDay(local.toLocalDate());
        return local.toLocalTime().isBefore(START) ? day.plusDays(-1) : day;
    }

    public Instant start() {
        return date.atTime(START).atZone(WARSAW).toInstant();
    }

    public Instant end() {
        return plusDays(1).start();
    }

    /** 24, except on the Saturdays before the clocks change: 23 in March and 25 in October. */
    public int hours() {
        return period().hours();
    }

    public GasDay plusDays(int days) {
        return new GasDay(date.plusDays(days));
    }

    public GasMonth month() {
        return GasMonth.containing(date);
    }

    public GasPeriod period() {
        return new GasPeriod(this, this);
    }

    public GasPeriod quarter() {
        LocalDate first = date.with(IsoFields.DAY_OF_QUARTER, 1);
        return startingOn(first, Period.ofMonths(3));
    }

    /** The gas year, which starts on 1 October. */
    public GasPeriod gasYear() {
        LocalDate october = LocalDate.of(date.getYear(), Month.OCTOBER, 1);
        return startingOn(date.isBefore(october) ? october.minusYears(1) : october, Period.ofYears(1));
    }

    public boolean isAfter(GasDay other) {
        return date.isAfter(other.date);
    }

    private static GasPeriod startingOn(LocalDate first, Period length) {
        return new GasPeriod(new GasDay(first), new GasDay(first.plus(length).minusDays(1)));
    }

    @Override
    public int compareTo(GasDay other) {
        return date.compareTo(other.date);
    }

    @Override
    public String toString() {
        return date.toString();
    }
}
