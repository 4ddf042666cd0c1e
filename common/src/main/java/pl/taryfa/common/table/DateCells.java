package pl.taryfa.common.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;

/** Readers of cells that hold a date or a year. */
final class DateCells {

    private static final int FIRST_YEAR = 1990;
    private static final int LAST_YEAR = 2099;

    /** What a spreadsheet or a Polish writer puts after a date, and which adds nothing to it. */
    private static final Pattern TRAILER = Pattern.compile("(?i)( ?r\\.?|[ T]0?0:00(:00(\\.0+)?)?| 12:00(:00)? AM)$");

    private static final List<Pattern> FORMS = Stream.of(
                    "(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)",
                    "(?<day>\\d\\d?)\\. ?(?<month>\\d\\d?)\\. ?(?<year>\\d{4})",
                    "(?<year>(?:19|20)\\d\\d)(?<month>[01]\\d)(?<day>\\d\\d)",
                    "(?<day>\\d\\d?)[ .-](?<month>\\p{L}{3,12})[ .-]{1,2}(?<year>\\d{4})",
                    "(?<month>\\p{L}{3,12})\\.? (?<day>\\d\\d?), (?<year>\\d{4})")
            .map(Pattern::compile)
            .toList();

    /** Spares the usual form the search for a trailer. */
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private static final Pattern SHORT_YEAR = Pattern.compile("\\d\\d?[-/.](\\d\\d?|\\p{L}{3})[-/.]\\d\\d");
    private static final Pattern SERIAL_DAY = Pattern.compile("[3-7]\\d{4}");

    private DateCells() {}

    static LocalDate date(String cell) {
        String bare = ISO.matcher(cell).matches() ? cell : TRAILER.matcher(cell).replaceFirst("");
        for (Pattern form : FORMS) {
            Matcher parts = form.matcher(bare);
            Optional<Integer> month = parts.matches() ? month(parts.group("month")) : Optional.empty();
            if (month.isPresent()) {
                return date(
                        cell, Integer.parseInt(parts.group("year")), month.get(), Integer.parseInt(parts.group("day")));
            }
        }
        if (SERIAL_DAY.matcher(bare).matches()) {
            throw new Refusal("cell.serial-day", bare);
        }
        throw new Refusal(
                SHORT_YEAR.matcher(bare).matches() ? "cell.not-a-date-short-year" : "cell.not-a-date",
                Cells.quoted(cell));
    }

    static Integer year(String cell) {
        return requireYear(Cells.whole(cell), cell);
    }

    /** A month's number, from that or from its name in either language, in full or cut short. */
    static Optional<Integer> month(String written) {
        if (Cells.isDigits(written)) {
            return Optional.of(Integer.valueOf(written));
        }
        String wanted = Spellings.folded(written);
        return Stream.of(Month.values())
                .filter(month -> names(month).anyMatch(wanted::equals))
                .map(Month::getValue)
                .findFirst();
    }

    private static Stream<String> names(Month month) {
        return Stream.of(Language.values())
                .flatMap(language -> Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                        .map(style -> Spellings.folded(month.getDisplayName(style, language.locale()))));
    }

    private static LocalDate date(String cell, int year, int month, int day) {
        try {
            return LocalDate.of(requireYear(year, cell), month, day);
        } catch (DateTimeException e) {
            throw new Refusal("cell.no-such-date", cell);
        }
    }

    private static int requireYear(long year, String cell) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new Refusal("cell.year-out-of-range", cell, FIRST_YEAR, LAST_YEAR);
        }
        return (int) year;
    }
}
