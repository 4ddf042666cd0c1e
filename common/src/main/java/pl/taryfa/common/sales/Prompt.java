package pl.taryfa.common.sales;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.text.Text;

/**
 * One question of a form, and its answer so far.
 *
 * @param fault why the answer cannot be taken; an unanswered question has none
 */
public record Prompt(
        String name,
        Text label,
        Format.Kind kind,
        List<Option> options,
        String answer,
        boolean required,
        Optional<Text> fault) {

    public record Option(String code, Text label) {}

    boolean isAnswered() {
        return fault.isEmpty() && !(required && answer.isEmpty());
    }
}
