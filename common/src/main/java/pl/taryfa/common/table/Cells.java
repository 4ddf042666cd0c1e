package pl.taryfa.common.table;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Refusal;

/** Readers of single cells. Each takes the usual spellings and refuses what could mean two things. */
public final class Cells {

    private static final int LONGEST_CODE = 64;
    private static final int LONGEST_TEXT = 256;
    private static final int MOST_WHOLE_DIGITS = 12;
    private static final int LONGEST_QUOTED = 40;

    private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0\\u2007\\u2009\\u202F]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF]");
    /** Control characters and non-characters, which XML or FA(3) bar, and the mark of a broken decoding. */
    private static final Pattern BARRED = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{IsNoncharacter_Code_Point}\\uFFFD]");

    private static final Pattern NUMBER = Pattern.compile("(\\d{1,12}|\\d{1,3}( \\d{3}){1,3})([.,]\\d{1,12})?");
    private static final Pattern THOUSANDS_OR_FRACTION = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern ISO_DATE =
            Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[ T]00:00(?::00)?)?");
    private static final Pattern POLISH_DATE = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int FIRST_YEAR = 1990;
    private static final int LAST_YEAR = 2099;

    private Cells() {}

    /** The code by which other rows refer to something. Leading zeros count. */
    public static String code(String cell) {
        return text(cell, LONGEST_CODE);
    }

    public static String text(String cell) {
        return text(cell, LONGEST_TEXT);
    }

    public static String text(String cell, int longest) {
        if (cell.length() > longest) {
            throw new Refusal("cell.too-long", cell.length(), longest);
        }
        Matcher barred = BARRED.matcher(cell);
        if (barred.find()) {
            throw new Refusal("cell.barred-character", "U+%04X".formatted(cell.codePointAt(barred.start())));
        }
        return cell;
    }

    /** A whole number, zero or more. */
    public static Long whole(String cell) {
        if (cell.length() <= MOST_WHOLE_DIGITS && isDigits(cell)) {
            return Long.valueOf(cell);
        }
        if (THOUSANDS_OR_FRACTION.matcher(cell).matches()) {
            throw new Refusal("cell.ambiguous-number", cell);
        }
        BigDecimal number = number(cell, "cell.not-whole");
        if (number.stripTrailingZeros().scale() > 0) {
            throw new Refusal("cell.not-whole", cell);
        }
        return number.longValueExact();
    }

    /** A number, zero or more, with a decimal point or comma and with or without spaced thousands. */
    public static BigDecimal decimal(String cell) {
        return number(cell, "cell.not-a-number");
    }

    /** A share, from 0 to 100. */
    public static BigDecimal percent(String cell) {
        BigDecimal percent = decimal(cell);
        if (percent.compareTo(HUNDRED) > 0) {
            throw new Refusal("cell.above", cell, HUNDRED);
        }
        return percent;
    }

    /** {@code 2026-03-19} or {@code 19.03.2026}. Forms in which day and month could be swapped are refused. */
    public static LocalDate date(String cell) {
        Matcher iso = ISO_DATE.matcher(cell);
        Matcher polish = POLISH_DATE.matcher(cell);
        if (iso.matches()) {
            return date(cell, iso.group(1), iso.group(2), iso.group(3));
        }
        if (polish.matches()) {
            return date(cell, polish.group(3), polish.group(2), polish.group(1));
        }
        throw new Refusal("cell.not-a-date", quoted(cell));
    }

    static Integer year(String cell) {
        long year = whole(cell);
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new Refusal("cell.year-out-of-range", cell, FIRST_YEAR, LAST_YEAR);
        }
        return (int) year;
    }

    public static GasDay gasDay(String cell) {
        return new GasDay(date(cell));
    }

    public static Boolean yesOrNo(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "yes", "tak", "true", "prawda" -> true;
            case "no", "nie", "false", "fałsz" -> false;
            default -> throw new Refusal("cell.not-one-of", quoted(cell), "yes (tak), no (nie)");
        };
    }

    /** One of an enum's codes or aliases, in any letter case. */
    public static <E extends Enum<E> & Coded> Function<String, E> oneOf(Class<E> type) {
        List<E> values = List.of(type.getEnumConstants());
        Map<String, E> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (E value : values) {
            spellings.put(value.code(), value);
            value.aliases().forEach(alias -> spellings.put(alias, value));
        }
        String allowed = values.stream().map(Cells::listed).collect(joining(", "));
        return cell -> Optional.ofNullable(spellings.get(cell))
                .orElseThrow(() -> new Refusal("cell.not-one-of", quoted(cell), allowed));
    }

    /** A cell as it may be repeated in a message: short, and with nothing that a terminal would act on. */
    public static String quoted(String cell) {
        String shown = BARRED.matcher(cell).replaceAll("?");
        boolean isLong = shown.codePointCount(0, shown.length()) > LONGEST_QUOTED;
        return isLong ? shown.substring(0, shown.offsetByCodePoints(0, LONGEST_QUOTED)) + "…" : shown;
    }

    /** Trims a cell, drops invisible marks, and makes every run of white space one plain space. */
    static String tidy(String cell) {
        if (isVisibleAscii(cell)) {
            return cell;
        }
        String visible = INVISIBLE.matcher(cell).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    private static BigDecimal number(String cell, String otherwiseKey) {
        if (NUMBER.matcher(cell).matches()) {
            return new BigDecimal(cell.replace(" ", "").replace(',', '.'));
        }
        boolean negative = (cell.startsWith("-") || cell.startsWith("−"))
                && NUMBER.matcher(cell.substring(1)).matches();
        throw new Refusal(negative ? "cell.negative" : otherwiseKey, quoted(cell));
    }

    private static String listed(Coded value) {
        return value.aliases().isEmpty()
                ? value.code()
                : "%s (%s)".formatted(value.code(), value.aliases().get(0));
    }

    private static LocalDate date(String cell, String year, String month, String day) {
        try {
            LocalDate date = LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
            if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
                throw new Refusal("cell.year-out-of-range", cell, FIRST_YEAR, LAST_YEAR);
            }
            return date;
        } catch (DateTimeException e) {
            throw new Refusal("cell.no-such-date", cell);
        }
    }

    private static boolean isDigits(String cell) {
        return allBetween(cell, '0', '9');
    }

    private static boolean isVisibleAscii(String cell) {
        return allBetween(cell, '!', '~');
    }

    private static boolean allBetween(String cell, char lowest, char highest) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < lowest || cell.charAt(i) > highest) {
                return false;
            }
        }
        return true;
    }
}
