package pl.taryfa.web.orders;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.sales.Prompt;
import pl.taryfa.common.sales.Quote;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.api.ChargeLine;
import pl.taryfa.web.quotes.Asking;
import pl.taryfa.web.quotes.Basket;

/**
 * A form's questions and, once all are answered, its price, as the API gives them.
 *
 * @param quote stands for what is asked and its price, and is sent back to order just that
 * @param unpriced the days that are left out of the price, since no tariff covers them yet
 */
record Quotation(
        List<Question> questions,
        List<String> obstacles,
        @Nullable String quote,
        @Nullable String net,
        List<String> unpriced,
        List<ChargeLine> lines) {
    record Question(
            String name,
            String label,
            boolean required,
            List<Choice> options,
            String answer,
            @Nullable String fault) {}

    record Choice(String code, String label) {}

    static Quotation of(Asking asking, String contract, Language language) {
        Optional<Quote> price = asking.basket().map(Basket::quote);
        return new Quotation(
                asking.prompts().stream()
                        .map(prompt -> questionOf(prompt, language))
                        .toList(),
                asking.obstacles().stream()
                        .map(obstacle -> obstacle.in(language))
                        .toList(),
                asking.basket().map(Basket::token).orElse(null),
                price.map(quote -> quote.net().toString()).orElse(null),
                price.stream()
                        .flatMap(quote -> quote.unpriced().stream())
                        .map(days -> days.from() + "/" + days.to())
                        .toList(),
                price.stream()
                        .flatMap(quote -> quote.lines().stream())
                        .map(line -> ChargeLine.of(contract, line, language))
                        .toList());
    }

    /** A form falls back on its first option and passes over what it does not ask. A program must be told instead. */
    static void requireAllTaken(Map<String, String> answers, Asking asking) {
        Map<String, Prompt> asked =
                asking.prompts().stream().collect(toMap(Prompt::name, identity(), (first, later) -> later));
        answers.forEach((name, answer) -> {
            Prompt prompt = asked.get(name);
            if (prompt == null && asking.basket().isPresent()) {
                throw new Refusal(
                        "api.not-asked", Cells.quoted(name), String.join(", ", new TreeSet<>(asked.keySet())));
            }
            List<String> options = prompt == null
                    ? List.of()
                    : prompt.options().stream().map(Prompt.Option::code).toList();
            if (!options.isEmpty() && !options.contains(answer)) {
                throw new Refusal("cell.not-one-of", Cells.quoted(answer), String.join(", ", options));
            }
        });
    }

    private static Question questionOf(Prompt prompt, Language language) {
        return new Question(
                prompt.name(),
                prompt.label().in(language),
                prompt.required(),
                prompt.options().stream()
                        .map(option -> new Choice(option.code(), option.label().in(language)))
                        .toList(),
                prompt.answer(),
                prompt.fault().map(fault -> fault.in(language)).orElse(null));
    }
}
