package pl.taryfa.common.tariff;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/**
 * A question on which a tariff's text bears two readings, so that the operator must choose. The answer is a value of the
 * version. Texts have the question as {@code tariff-choice.<name>}, with {@code .first}, {@code .second} and {@code .why}.
 *
 * @param first and {@code second} are the values that stand for the two answers. Any value but the first means the second.
 * @param clause gives the clause for a version that does not set the value
 */
public record TariffChoice(Parameter parameter, String first, String second, Function<TariffVersion, String> clause) {

    /** One of the two answers, and the value that gives it. */
    public record Answer(Text words, String value, boolean chosen) {}

    /** One that a version need not set, and then answers in the first way. It concerns some rules in a table of clauses. */
    public static TariffChoice optional(String name, Parameter clauses, Coded... rules) {
        return ofSwitch(Parameter.yesOrNo(name).asOptional(), clauses, rules);
    }

    /** No is the first answer, and yes the second. */
    public static TariffChoice ofSwitch(Parameter parameter, Parameter clauses, Coded... rules) {
        return new TariffChoice(parameter, TariffEntry.NO, TariffEntry.YES, numbers(clauses, rules));
    }

    /** Not rounding is the first answer, and rounding the second. */
    public static TariffChoice ofPlaces(Parameter parameter, int usualPlaces, Parameter clauses, Coded... rules) {
        return new TariffChoice(parameter, TariffEntry.NONE, Integer.toString(usualPlaces), numbers(clauses, rules));
    }

    public String name() {
        return parameter.name();
    }

    public Text question() {
        return Text.of(key());
    }

    /** What the text says for each answer. */
    public Text background() {
        return Text.of(key() + ".why");
    }

    public boolean isSecondIn(TariffVersion version) {
        return entryIn(version).filter(entry -> !entry.value().equals(first)).isPresent();
    }

    /** Neither is chosen in a version that lacks a value which has no default. */
    public List<Answer> answersIn(TariffVersion version) {
        boolean isSecond = isSecondIn(version);
        boolean answered = parameter.optional() || version.sets(parameter);
        String ofSecond = isSecond ? entryIn(version).orElseThrow().value() : second;
        return List.of(
                new Answer(Text.of(key() + ".first"), first, answered && !isSecond),
                new Answer(Text.of(key() + ".second", ofSecond), ofSecond, isSecond));
    }

    public String clauseIn(TariffVersion version) {
        return entryIn(version).map(TariffEntry::clause).orElseGet(() -> clause.apply(version));
    }

    /** What a line says when its amount rests on the answer. */
    public List<Text> notesIn(TariffVersion version) {
        return List.of(
                Text.of("note.reading", clauseIn(version)),
                answersIn(version).get(isSecondIn(version) ? 1 : 0).words());
    }

    /** The version with one of the two answers. */
    public TariffVersion answered(TariffVersion version, String value) {
        return version.with(List.of(new TariffEntry(parameter, Parameter.NO_KEY, value, clauseIn(version), "")));
    }

    /** The version with the answer that it does not have. */
    public TariffVersion reversedIn(TariffVersion version) {
        return answered(version, isSecondIn(version) ? first : second);
    }

    private Optional<TariffEntry> entryIn(TariffVersion version) {
        return version.find(parameter, Parameter.NO_KEY);
    }

    private String key() {
        return "tariff-choice." + name();
    }

    /** A version that is still being completed may lack some. */
    private static Function<TariffVersion, String> numbers(Parameter clauses, Coded... rules) {
        return version -> Stream.of(rules)
                .flatMap(rule -> version.find(clauses, rule.code()).stream())
                .map(TariffEntry::clause)
                .distinct()
                .collect(joining(", "));
    }
}
