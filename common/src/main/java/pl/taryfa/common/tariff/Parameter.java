package pl.taryfa.common.tariff;

import java.math.BigDecimal;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/**
 * Something that a tariff sets: one figure, or a table of them by key. Named in texts as {@code parameter.<name>}.
 *
 * @param keys the rows of its table; a single empty key if it is one figure
 * @param optional true for a feature that a tariff may go without, so that nothing is missing if it is not set
 * @param meanings of keys that say nothing by themselves, such as the letters of a list
 */
public record Parameter(
        String name,
        Kind kind,
        Unit unit,
        List<String> keys,
        boolean optional,
        Map<String, Text> meanings,
        Allowed allowed) {

    /** The numbers that a rule can work with. None is negative. */
    public record Allowed(boolean zero, OptionalInt most) {
        static final Allowed ANY = new Allowed(true, OptionalInt.empty());

        void require(BigDecimal number) {
            if (!zero && number.signum() == 0) {
                throw new Refusal("cell.zero");
            }
            if (most.isPresent() && number.compareTo(BigDecimal.valueOf(most.getAsInt())) > 0) {
                throw new Refusal("cell.above", number, most.getAsInt());
            }
        }
    }

    public enum Kind {
        /** A number in the parameter's unit. */
        FIGURE,
        /** A small whole number in the parameter's unit. */
        COUNT,
        /** A number of decimal places, or {@code none}. */
        PLACES,
        /** {@code yes} or {@code no}. */
        SWITCH,
        /** No value: only the number of the clause that holds a rule. */
        CLAUSE
    }

    public static final String NO_KEY = "";

    public Parameter(String name, Kind kind, Unit unit, List<String> keys) {
        this(name, kind, unit, keys, false, Map.of(), Allowed.ANY);
    }

    public Parameter asOptional() {
        return new Parameter(name, kind, unit, keys, true, meanings, allowed);
    }

    public Parameter aboveZero() {
        return new Parameter(name, kind, unit, keys, optional, meanings, new Allowed(false, OptionalInt.empty()));
    }

    /** From 1. */
    public Parameter upTo(int most) {
        return new Parameter(name, kind, unit, keys, optional, meanings, new Allowed(false, OptionalInt.of(most)));
    }

    public Parameter meaning(Map<String, Text> ofKeys) {
        return new Parameter(name, kind, unit, keys, optional, Map.copyOf(ofKeys), allowed);
    }

    public String labelOf(String key, Language language) {
        return meanings.getOrDefault(key, TariffEntry.word(key)).in(language);
    }

    public Text label() {
        return Text.of("parameter." + name);
    }

    boolean isTable() {
        return kind != Kind.CLAUSE && !keys.contains(NO_KEY);
    }

    public static Parameter figure(String name, Unit unit) {
        return new Parameter(name, Kind.FIGURE, unit, List.of(NO_KEY));
    }

    public static Parameter table(String name, Unit unit, Coded... keys) {
        return new Parameter(name, Kind.FIGURE, unit, codes(keys));
    }

    /** A number of days, months or the like. */
    public static Parameter count(String name, Unit unit, Coded... keys) {
        return new Parameter(name, Kind.COUNT, unit, keys.length == 0 ? List.of(NO_KEY) : codes(keys));
    }

    /** The number of a month of the year. */
    public static Parameter month(String name, Coded... keys) {
        return count(name, Unit.NONE, keys).upTo(Month.DECEMBER.getValue());
    }

    public static Parameter places(String name) {
        return new Parameter(name, Kind.PLACES, Unit.NONE, List.of(NO_KEY));
    }

    public static Parameter yesOrNo(String name) {
        return new Parameter(name, Kind.SWITCH, Unit.NONE, List.of(NO_KEY));
    }

    public static Parameter switches(String name, Coded... keys) {
        return new Parameter(name, Kind.SWITCH, Unit.NONE, codes(keys));
    }

    public static Parameter clauses(Coded... rules) {
        return new Parameter("clause", Kind.CLAUSE, Unit.NONE, codes(rules));
    }

    private static List<String> codes(Coded... keys) {
        return Stream.of(keys).map(Coded::code).toList();
    }
}
