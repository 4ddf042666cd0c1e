package pl.taryfa.common.tariff;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

/**
 * Something that a tariff sets: one figure, or a table of them by key. Named in texts as {@code parameter.<name>}.
 *
 * @param keys the rows of its table; a single empty key if it is one figure
 * @param optional true for a feature that a tariff may go without, so that nothing is missing if it is not set
 * @param meanings of keys that say nothing by themselves, such as the letters of a list
 */
public record Parameter(
        String name, Kind kind, Unit unit, List<String> keys, boolean optional, Map<String, Text> meanings) {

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
        this(name, kind, unit, keys, false, Map.of());
    }

    public Parameter asOptional() {
        return new Parameter(name, kind, unit, keys, true, meanings);
    }

    public Parameter meaning(Map<String, Text> ofKeys) {
        return new Parameter(name, kind, unit, keys, optional, Map.copyOf(ofKeys));
    }

    public String labelOf(String key, Language language) {
        Text meaning = meanings.get(key);
        return meaning == null ? TariffEntry.word(key).in(language) : key + ") " + meaning.in(language);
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
