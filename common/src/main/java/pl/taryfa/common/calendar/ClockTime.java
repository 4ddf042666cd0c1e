package pl.taryfa.common.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A moment, as a clock in Warsaw shows it. */
public record ClockTime(Instant instant) {

    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    public boolean isBefore(ClockTime other) {
        return instant.isBefore(other.instant);
    }

    public LocalDate date() {
        return LocalDate.ofInstant(instant, GasDay.WARSAW);
    }

    /** {@code 2027-03-05 14:00}, with the offset only in the second of October's repeated hours. */
    @Override
    public String toString() {
        ZonedDateTime local = instant.atZone(GasDay.WARSAW);
        return MINUTE.format(local) + (local.equals(local.withEarlierOffsetAtOverlap()) ? "" : local.getOffset());
    }
}
