package pl.taryfa.common.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.text.Refusal;

/** Readers of cells that hold a clock time or a month. */
final class TimeCells {

    private static final Pattern TIME =
            Pattern.compile("(?<date>.{8,22}?),?[ T](?<hour>\\d\\d?):(?<minute>\\d\\d)(?::00(?:\\.0+)?)?"
                    + " ?(?<half>[AP]M)? ?(?<offset>Z|[+-]\\d\\d(?::?\\d\\d)?)?");

    private static final List<Pattern> MONTHS = List.of(
            Pattern.compile("(?<year>\\d{4})[-/.](?<month>\\d\\d)"),
            Pattern.compile("(?<month>\\d\\d?|\\p{L}{3,12})[-/. ](?<year>\\d{4})"));
    private static final int HOURS_ON_DIAL = 12;

    private TimeCells() {}

    /** Warsaw time, to the minute. A time that October repeats means the first, unless it carries an offset. */
    static ClockTime time(String cell) {
        return stamp(cell).time();
    }

    static Stamp stamp(String cell) {
        Matcher time = TIME.matcher(cell);
        if (!time.matches()) {
            throw new Refusal("cell.not-a-time", Cells.quoted(cell));
        }
        try {
            LocalDateTime local =
                    Cells.date(time.group("date")).atTime(hour(time), Integer.parseInt(time.group("minute")));
            String offset = time.group("offset");
            return offset == null
                    ? inWarsaw(local, cell)
                    : new Stamp(new ClockTime(local.toInstant(ZoneOffset.of(offset))), false);
        } catch (DateTimeException e) {
            throw new Refusal("cell.not-a-time", Cells.quoted(cell));
        }
    }

    /** {@code 2026-03}, or the month's first day, which is what a spreadsheet makes of that. */
    static GasMonth month(String cell) {
        for (Pattern form : MONTHS) {
            Matcher parts = form.matcher(cell);
            Optional<Integer> month = parts.matches() ? DateCells.month(parts.group("month")) : Optional.empty();
            if (month.isPresent()) {
                return GasMonth.parse(String.format(Locale.ROOT, "%s-%02d", parts.group("year"), month.get()));
            }
        }
        try {
            LocalDate date = Cells.date(cell);
            if (date.getDayOfMonth() == 1) {
                return GasMonth.containing(date);
            }
        } catch (Refusal notADate) {
            // Reported below in the words of a month.
        }
        throw new Refusal("cell.not-a-month", Cells.quoted(cell));
    }

    private static int hour(Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        String half = time.group("half");
        if (half == null) {
            return hour;
        }
        return ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % HOURS_ON_DIAL
                + (half.equals("PM") ? HOURS_ON_DIAL : 0);
    }

    private static Stamp inWarsaw(LocalDateTime local, String cell) {
        int occurrences = GasDay.WARSAW.getRules().getValidOffsets(local).size();
        if (occurrences == 0) {
            throw new Refusal("cell.skipped-time", cell);
        }
        return new Stamp(new ClockTime(local.atZone(GasDay.WARSAW).toInstant()), occurrences > 1);
    }
}
