package pl.taryfa.common.calculation;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

/**
 * The working of a calculation, as plain data that outlives the rule which produced it.
 *
 * @param steps the results, last step first
 * @param inputs every figure that was put in
 * @param notes why this rule applied and not another
 */
public record Explanation(List<Step> steps, List<Input> inputs, List<Text> notes) {

    public Explanation {
        steps = List.copyOf(steps);
        inputs = List.copyOf(inputs);
        notes = List.copyOf(notes);
    }

    /** {@code symbol = formula = numbers = result unit}, before the charge is rounded to the grosz. */
    public record Step(String symbol, Text meaning, String formula, String numbers, String result, String unit) {}

    /** A figure and, if the tariff sets it, its clause; a customer's own figures have an empty clause. */
    public record Input(String symbol, Text meaning, BigDecimal value, String unit, String clause) {}

    /** The whole working on one line, with plain numbers. */
    public String inOneLine(Language language) {
        return Stream.of(
                        steps.stream().map(Explanation::written),
                        inputs.stream().map(Explanation::written),
                        notes.stream().map(note -> note.in(language)))
                .flatMap(parts -> parts)
                .collect(joining(" | "));
    }

    private static String written(Step step) {
        return "%s = %s = %s = %s %s"
                .formatted(step.symbol, step.formula, step.numbers, step.result, step.unit)
                .strip();
    }

    private static String written(Input input) {
        String figure = "%s = %s %s"
                .formatted(input.symbol, input.value.toPlainString(), input.unit)
                .strip();
        return input.clause.isEmpty() ? figure : figure + " [" + input.clause + "]";
    }
}
