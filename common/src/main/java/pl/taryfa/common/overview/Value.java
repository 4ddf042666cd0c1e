package pl.taryfa.common.overview;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** What stands in a cell. */
public sealed interface Value {
    Value NONE = new Words(Optional.empty());

    /** The name under which a page knows how to show it. */
    String kind();

    record Figure(BigDecimal number) implements Value {

        @Override
        public String kind() {
            return "figure";
        }
    }

    record Day(LocalDate date) implements Value {

        @Override
        public String kind() {
            return "day";
        }
    }

    record Words(Optional<Text> text) implements Value {

        @Override
        public String kind() {
            return "words";
        }
    }

    /** How something stands, in a word or two. */
    record State(Text text, Tone tone) implements Value {

        @Override
        public String kind() {
            return "state";
        }
    }

    enum Tone implements Coded {
        MET,
        OPEN,
        WARNING,
        OVERDUE,
        NEUTRAL
    }

    static Value of(BigDecimal number) {
        return new Figure(number);
    }

    static Value of(long number) {
        return of(BigDecimal.valueOf(number));
    }

    static Value of(Money money) {
        return of(money.zloty());
    }

    static Value of(LocalDate date) {
        return new Day(date);
    }

    static Value of(GasDay day) {
        return of(day.date());
    }

    static Value of(Text text) {
        return new Words(Optional.of(text));
    }

    /** A code or a user's words, the same in every language. */
    static Value plain(Object text) {
        return of(Text.of("choice.code", text));
    }

    static <T> Value ifAny(Optional<T> value, Function<T, Value> shown) {
        return value.map(shown).orElse(NONE);
    }

    /** A step that has a deadline: done, done late, open or overdue. */
    static Value step(Optional<LocalDate> done, LocalDate due, LocalDate today) {
        if (done.isPresent()) {
            return done.get().isAfter(due)
                    ? new State(Text.of("step.late", done.get(), due), Tone.WARNING)
                    : new State(Text.of("step.done", done.get()), Tone.MET);
        }
        return today.isAfter(due)
                ? new State(Text.of("step.overdue", due), Tone.OVERDUE)
                : new State(Text.of("step.open", due), Tone.OPEN);
    }
}
