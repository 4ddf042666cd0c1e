package pl.taryfa.common.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/**
 * How a column's cells are read, and so how a form asks for one.
 *
 * @param parser gets a trimmed cell that is not empty, and throws a {@link Refusal} if it cannot read it
 * @param choices the values allowed, if they are few
 */
public record Format<T>(Kind kind, Function<String, T> parser, List<Choice> choices, Range range) {

    public enum Kind implements Coded {
        CODE,
        TEXT,
        NUMBER,
        DATE,
        MONTH,
        TIME,
        CHOICE;

        boolean isDated() {
            return this == DATE || this == MONTH || this == TIME;
        }
    }

    /** What a column's numbers can be, which helps to tell what {@code 8.063} means there. */
    public enum Range {
        /** Never with three decimal places: whole units, or złoty and grosze. */
        ROUND,
        BELOW_THOUSAND,
        ANY
    }

    public record Choice(String code, Text label) {}

    public static final Format<String> CODE = of(Kind.CODE, Cells::code);
    public static final Format<String> TEXT = of(Kind.TEXT, Cells::text);
    public static final Format<Long> WHOLE = of(Kind.NUMBER, Cells::whole).within(Range.ROUND);
    public static final Format<BigDecimal> DECIMAL = of(Kind.NUMBER, cell -> shortest(Cells.decimal(cell)));
    public static final Format<BigDecimal> POSITIVE = of(Kind.NUMBER, Format::positive);
    public static final Format<Integer> YEAR = of(Kind.CODE, DateCells::year);
    public static final Format<BigDecimal> SIGNED = of(Kind.NUMBER, Format::signed);
    public static final Format<BigDecimal> PERCENT =
            of(Kind.NUMBER, cell -> shortest(Cells.percent(cell))).within(Range.BELOW_THOUSAND);

    /** A percentage that may be above 100. */
    public static final Format<BigDecimal> ANY_PERCENT = of(Kind.NUMBER, cell -> shortest(Cells.anyPercent(cell)));

    /** Zero or more, and by its nature below a thousand, as a calorific value or a factor is. */
    public static final Format<BigDecimal> SMALL = DECIMAL.within(Range.BELOW_THOUSAND);

    public static final Format<Money> MONEY = of(Kind.NUMBER, Format::money).within(Range.ROUND);
    public static final Format<LocalDate> DATE = of(Kind.DATE, Cells::date);
    public static final Format<GasDay> GAS_DAY = of(Kind.DATE, Cells::gasDay);
    public static final Format<GasMonth> MONTH = of(Kind.MONTH, TimeCells::month);
    public static final Format<ClockTime> TIME = of(Kind.TIME, TimeCells::time);
    public static final Format<Stamp> STAMP = of(Kind.TIME, TimeCells::stamp);
    public static final Format<Boolean> YES_OR_NO = new Format<>(
            Kind.CHOICE,
            Cells::yesOrNo,
            List.of(new Choice("yes", Text.of("choice.yes")), new Choice("no", Text.of("choice.no"))));

    public Format(Kind kind, Function<String, T> parser, List<Choice> choices) {
        this(kind, parser, choices, Range.ANY);
    }

    public Format<T> within(Range narrower) {
        return new Format<>(kind, parser, choices, narrower);
    }

    /** One of an enum's values, each named in texts as {@code <group>.<code>}. A file may give it by that name too. */
    public static <E extends Enum<E> & Coded> Format<E> oneOf(Class<E> type, String group) {
        return oneOf(type, code -> Text.of(group + "." + code));
    }

    /** One of an enum's values, whose codes are their names in every language. */
    public static <E extends Enum<E> & Coded> Format<E> oneOf(Class<E> type) {
        return oneOf(type, code -> Text.of("choice.code", code));
    }

    public static <T> Format<T> of(Kind kind, Function<String, T> parser) {
        return new Format<>(kind, parser, List.of());
    }

    private static <E extends Enum<E> & Coded> Format<E> oneOf(Class<E> type, Function<String, Text> label) {
        List<Choice> choices = Stream.of(type.getEnumConstants())
                .map(value -> new Choice(value.code(), label.apply(value.code())))
                .toList();
        return new Format<>(
                Kind.CHOICE,
                Cells.oneOf(type, value -> Stream.of(Language.values()).map(label.apply(value.code())::in)),
                choices);
    }

    private static BigDecimal positive(String cell) {
        BigDecimal number = shortest(Cells.decimal(cell));
        if (number.signum() == 0) {
            throw new Refusal("cell.zero");
        }
        return number;
    }

    private static BigDecimal signed(String cell) {
        boolean negative = cell.startsWith("-") || cell.startsWith("−");
        try {
            BigDecimal size = shortest(Cells.decimal(negative ? cell.substring(1) : cell));
            return negative ? size.negate() : size;
        } catch (Refusal refusal) {
            throw new Refusal("cell.not-a-number", Cells.quoted(cell));
        }
    }

    /** A third decimal place could only be a mistake, or a thousands separator. */
    private static Money money(String cell) {
        BigDecimal zloty = Cells.decimal(cell);
        if (zloty.scale() == 3 || zloty.stripTrailingZeros().scale() > 2) {
            throw new Refusal("cell.not-money", cell);
        }
        return new Money(zloty);
    }

    private static BigDecimal shortest(BigDecimal number) {
        return new BigDecimal(number.stripTrailingZeros().toPlainString());
    }
}
