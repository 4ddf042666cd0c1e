package pl.taryfa.common.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.text.Refusal;

/** Readers of cells that hold a clock time or a month. */
final class TimeCells {

    private static final Pattern TIME = Pattern.compile(
            "(?<date>[\\d./-]{8,10})[ T](?<hour>\\d\\d?):(?<minute>\\d\\d)(?::00)? ?(?<offset>Z|[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern MONTH = Pattern.compile("\\d{4}-\\d\\d");

    private TimeCells() {}

    /** Warsaw time, to the minute. A time that October repeats means the first, unless it carries an offset. */
    static ClockTime time(String cell) {
        Matcher time = TIME.matcher(cell);
        if (!time.matches()) {
            throw new Refusal("cell.not-a-time", Cells.quoted(cell));
        }
        try {
            LocalDateTime local = Cells.date(time.group("date"))
                    .atTime(Integer.parseInt(time.group("hour")), Integer.parseInt(time.group("minute")));
            String offset = time.group("offset");
            return new ClockTime(offset == null ? inWarsaw(local, cell) : local.toInstant(ZoneOffset.of(offset)));
        } catch (DateTimeException e) {
            throw new Refusal("cell.not-a-time", cell);
        }
    }

    /** {@code 2026-03}, or the month's first day, which is what a spreadsheet makes of that. */
    static GasMonth month(String cell) {
        if (MONTH.matcher(cell).matches()) {
            return GasMonth.parse(cell);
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

    private static Instant inWarsaw(LocalDateTime local, String cell) {
        if (GasDay.WARSAW.getRules().getValidOffsets(local).isEmpty()) {
            throw new Refusal("cell.skipped-time", cell);
        }
        return local.atZone(GasDay.WARSAW).toInstant();
    }
}
