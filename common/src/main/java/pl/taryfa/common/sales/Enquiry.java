package pl.taryfa.common.sales;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/**
 * A form being filled in. An activity puts its questions one by one and gets each answer back, so that the next question
 * can depend on it. A choice that is no longer on offer gives way to one that is.
 */
public final class Enquiry {

    private static final int LONGEST_ANSWER = 64;

    private final String contract;
    private final Opening opening;
    private final Map<String, String> answers;
    private final List<Prompt> prompts = new ArrayList<>();
    private final Map<Pool, TimeRange> pools = new LinkedHashMap<>();

    /** The contract is empty if anyone may be asking. */
    public Enquiry(String contract, Opening opening, Map<String, String> answers) {
        this.contract = contract;
        this.opening = opening;
        this.answers = answers;
    }

    public String contract() {
        return contract;
    }

    public boolean isPublic() {
        return contract.isEmpty();
    }

    public Opening opening() {
        return opening;
    }

    /** The questions put so far. */
    public List<Prompt> prompts() {
        return List.copyOf(prompts);
    }

    /** What the answers so far would take firm capacity from, and when. */
    public Map<Pool, TimeRange> pools() {
        return Collections.unmodifiableMap(pools);
    }

    public void drawsOn(Pool pool, TimeRange time) {
        pools.put(pool, time);
    }

    public boolean isAnswered() {
        return prompts.stream().allMatch(Prompt::isAnswered);
    }

    /** Throws a {@link Refusal} if there is nothing to choose from. The first value is the default. */
    public <T> T choose(String name, Text label, List<T> values, Function<T, Prompt.Option> option) {
        return choose(name, label, values, option, value -> true);
    }

    /** Some of the values of a column, named as its files name them. */
    public <T extends Coded> T choose(Layout layout, Column<T> column, List<T> values) {
        Map<String, Text> labels =
                column.format().choices().stream().collect(toMap(Format.Choice::code, Format.Choice::label));
        return choose(
                column.name(),
                layout.labelOf(column),
                values,
                value -> new Prompt.Option(value.code(), requireNonNull(labels.get(value.code()))));
    }

    public boolean confirm(String name, Text label) {
        return choose(name, label, List.of("no", "yes"), code -> new Prompt.Option(code, Text.of("choice." + code)))
                .equals("yes");
    }

    /** One of those periods that can be ordered. */
    public GasPeriod period(String name, Text label, Stream<GasPeriod> periods) {
        return choose(
                name,
                label,
                periods.distinct()
                        .filter(period -> opening.admits(period.times()))
                        .toList(),
                period -> new Prompt.Option(period.from() + "/" + period.to(), Text.of("choice.code", period)),
                period -> !opening.suggested().isAfter(period.from()));
    }

    /** A whole day that can be ordered, no earlier than another. */
    public GasDay day(Column<GasDay> column, GasDay earliest) {
        return day(column, earliest, Collections.max(List.of(earliest, opening.suggested())));
    }

    /** If the answer is faulty, the suggestion stands in for it so that the form can go on. */
    public GasDay day(Column<GasDay> column, GasDay earliest, GasDay suggestion) {
        Function<String, GasDay> parser = cell -> {
            GasDay day = Cells.gasDay(cell);
            if (earliest.isAfter(day)) {
                throw new Refusal("enquiry.too-early", earliest);
            }
            if (day.isAfter(opening.term().to())) {
                throw new Refusal("enquiry.too-late", opening.term().to());
            }
            return day;
        };
        String answer = answers.getOrDefault(column.name(), suggestion.toString());
        return read(
                        Column.required(column.name(), Format.of(Format.Kind.DATE, parser)),
                        Text.of("column." + column.name()),
                        answer)
                .orElse(suggestion);
    }

    /** From one day to another. */
    public GasPeriod days() {
        GasDay from = day(Columns.FROM_DAY, opening.firstDay());
        GasDay suggestion = from.month()
                .period()
                .overlap(opening.term())
                .map(GasPeriod::to)
                .filter(last -> last.isAfter(from))
                .orElse(from);
        return new GasPeriod(from, day(Columns.TO_DAY, from, suggestion));
    }

    /** Some of a period's days, by default all that are still to come. */
    public GasPeriod daysWithin(GasPeriod period) {
        GasDay earliest = Collections.max(List.of(period.from(), opening.firstDay()));
        GasDay from = day(Columns.FROM_DAY, earliest, earliest);
        return new GasPeriod(from, day(Columns.TO_DAY, from, Collections.max(List.of(from, period.to()))));
    }

    /** A number above zero that must be given. */
    public <T extends Number> Optional<T> amount(Column<T> column, Text label) {
        return read(
                Column.required(column.name(), aboveZero(column.format())),
                label,
                answers.getOrDefault(column.name(), ""));
    }

    public <T> Optional<T> typed(Column<T> column, Text label) {
        return read(column, label, answers.getOrDefault(column.name(), ""));
    }

    /** Marks an answer that is right in itself, but does not fit the others. */
    public void refuse(String name, Text fault) {
        prompts.replaceAll(prompt -> prompt.name().equals(name)
                ? new Prompt(
                        name,
                        prompt.label(),
                        prompt.kind(),
                        prompt.options(),
                        prompt.answer(),
                        prompt.required(),
                        Optional.of(fault))
                : prompt);
    }

    private <T> T choose(
            String name, Text label, List<T> values, Function<T, Prompt.Option> option, Predicate<T> preferred) {
        T chosen = values.stream()
                .filter(value -> option.apply(value).code().equals(answers.get(name)))
                .findFirst()
                .or(() -> values.stream().filter(preferred).findFirst())
                .or(() -> values.stream().findFirst())
                .orElseThrow(() -> new Refusal("enquiry.nothing-offered"));
        prompts.add(new Prompt(
                name,
                label,
                Format.Kind.CHOICE,
                values.stream().map(option).toList(),
                option.apply(chosen).code(),
                true,
                Optional.empty()));
        return chosen;
    }

    private <T> Optional<T> read(Column<T> column, Text label, String typed) {
        String answer = Cells.tidy(typed);
        prompts.add(new Prompt(
                column.name(),
                label,
                column.format().kind(),
                List.of(),
                answer,
                column.isRequired(),
                Optional.empty()));
        try {
            return Optional.of(Cells.text(answer, LONGEST_ANSWER))
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> {
                        T value = column.format().parser().apply(cell);
                        if (value instanceof BigDecimal) {
                            Cells.unambiguous(cell);
                        }
                        return value;
                    });
        } catch (Refusal refusal) {
            refuse(column.name(), refusal.reason());
            return Optional.empty();
        }
    }

    private static <T extends Number> Format<T> aboveZero(Format<T> format) {
        return Format.of(Format.Kind.NUMBER, cell -> {
            T number = format.parser().apply(cell);
            if (new BigDecimal(number.toString()).signum() == 0) {
                throw new Refusal("cell.zero");
            }
            return number;
        });
    }
}
