package pl.taryfa.common.table;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Refusal;

/** Readers of single cells. Each takes the usual spellings and refuses what could mean two things. */
public final class Cells {

    private static final int LONGEST_CODE = 64;

    private static final int MOST_WHOLE_DIGITS = 12;
    private static final int LONGEST_QUOTED = 40;

    private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0\\u2007\\u2009\\u202F]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF]");
    /** Control characters and non-characters, which XML or FA(3) bar, and the mark of a broken decoding. */
    private static final Pattern BARRED = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{IsNoncharacter_Code_Point}\\uFFFD]");

    private static final Pattern NUMBER = Pattern.compile("(\\d{1,12}|\\d{1,3}( \\d{3}){1,3})([.,]\\d{1,12})?");
    private static final Pattern THOUSANDS_OR_FRACTION = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern START_OF_GAS_DAY = Pattern.compile("[ T]0?6:00(:00)?$");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private Cells() {}

    /** The code by which other rows refer to something. Leading zeros count. */
    public static String code(String cell) {
        return text(cell, LONGEST_CODE);
    }

    public static String text(String cell) {
        return text(cell, Limits.CELL_CHARACTERS);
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

    /** A share, from 0 to 100, with or without its sign. */
    public static BigDecimal percent(String cell) {
        BigDecimal percent = anyPercent(cell);
        if (percent.compareTo(HUNDRED) > 0) {
            throw new Refusal("cell.above", cell, HUNDRED);
        }
        return percent;
    }

    static BigDecimal anyPercent(String cell) {
        return decimal(cell.replaceFirst("(?<=\\d) ?%$", ""));
    }

    /** {@code 2026-03-19} or {@code 19.03.2026}. Forms in which day and month could be swapped are refused. */
    public static LocalDate date(String cell) {
        return DateCells.date(cell);
    }

    public static GasDay gasDay(String cell) {
        return new GasDay(
                date(cell.endsWith(":00") ? START_OF_GAS_DAY.matcher(cell).replaceFirst("") : cell));
    }

    public static Boolean yesOrNo(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "tak", "t", "true", "prawda", "1" -> true;
            case "no", "n", "nie", "false", "fałsz", "falsz", "0" -> false;
            default -> throw new Refusal("cell.not-one-of", quoted(cell), "yes (tak), no (nie)");
        };
    }

    /** One of an enum's codes or aliases, in any letter case. */
    public static <E extends Enum<E> & Coded> Function<String, E> oneOf(Class<E> type) {
        return oneOf(type, value -> Stream.empty());
    }

    /** The same, or else one of its labels or a loose spelling, if that fits no other value. */
    static <E extends Enum<E> & Coded> Function<String, E> oneOf(Class<E> type, Function<E, Stream<String>> labels) {
        List<E> values = List.of(type.getEnumConstants());
        Map<String, E> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.forEach(value -> names(value).forEach(name -> spellings.put(name, value)));
        String allowed = values.stream().map(Cells::listed).collect(joining(", "));
        return cell -> Optional.ofNullable(spellings.get(cell))
                .or(() -> onlyOne(values, value -> Stream.concat(names(value), labels.apply(value)), cell))
                .orElseThrow(() -> new Refusal("cell.not-one-of", quoted(cell), allowed));
    }

    /** A cell as it may be repeated in a message: short, and with nothing that a terminal would act on. */
    public static String quoted(String cell) {
        String shown = BARRED.matcher(cell).replaceAll("?");
        boolean isLong = shown.codePointCount(0, shown.length()) > LONGEST_QUOTED;
        return isLong ? shown.substring(0, shown.offsetByCodePoints(0, LONGEST_QUOTED)) + "…" : shown;
    }

    /** Trims a cell, drops invisible marks, and makes every run of white space one plain space. */
    public static String tidy(String cell) {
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

    private static Stream<String> names(Coded value) {
        return Stream.concat(Stream.of(value.code()), value.aliases().stream());
    }

    private static <E> Optional<E> onlyOne(List<E> values, Function<E, Stream<String>> names, String cell) {
        String wanted = Spellings.folded(cell);
        List<E> fitting = values.stream()
                .filter(value -> names.apply(value).map(Spellings::folded).anyMatch(wanted::equals))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    static boolean isDigits(String cell) {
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

    /** For a number typed on its own, where no other cell tells whether {@code 1,000} is one or a thousand. */
    public static String unambiguous(String cell) {
        if (THOUSANDS_OR_FRACTION.matcher(cell).matches()) {
            throw new Refusal("cell.ambiguous-fraction", cell, cell.replaceAll("[.,]", ""), cell + "0");
        }
        return cell;
    }
}
