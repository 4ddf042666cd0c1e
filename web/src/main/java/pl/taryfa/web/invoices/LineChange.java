package pl.taryfa.web.invoices;

import static java.util.Comparator.comparing;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Wording;

/** A line whose amount is no longer the one billed. Either side may lack it. */
public record LineChange(Subject subject, Optional<Charge> before, Optional<Charge> after) {

    /** A figure that was put in on both sides, with different values. */
    public record InputChange(Explanation.Input before, Explanation.Input after) {
        public String worded(Wording say) {
            return "%s: %s → %s %s"
                    .formatted(
                            say.text(after.meaning()),
                            say.number(before.value()),
                            say.number(after.value()),
                            after.unit());
        }
    }

    /** Sets lines against each other by their keys, in the order of their places. */
    public static List<LineChange> between(List<Charge> before, List<Charge> after) {
        Map<List<String>, Charge> billed = before.stream()
                .collect(toMap(line -> line.subject().key(), identity(), (one, other) -> one, LinkedHashMap::new));
        List<LineChange> changes = new ArrayList<>();
        for (Charge line : after) {
            changes.add(new LineChange(
                    line.subject(),
                    Optional.ofNullable(billed.remove(line.subject().key())),
                    Optional.of(line)));
        }
        billed.values()
                .forEach(line -> changes.add(new LineChange(line.subject(), Optional.of(line), Optional.empty())));
        return changes.stream()
                .filter(change -> !change.difference().isZero())
                .sorted(comparing(change -> change.subject().place().code()))
                .toList();
    }

    public Money netBefore() {
        return before.map(Charge::net).orElse(Money.ZERO);
    }

    public Money netAfter() {
        return after.map(Charge::net).orElse(Money.ZERO);
    }

    public Money difference() {
        return netAfter().minus(netBefore());
    }

    public Text nature() {
        return Text.of(before.isEmpty() ? "change.added" : after.isEmpty() ? "change.removed" : "change.recalculated");
    }

    /** The line on each side that has it, the earlier first. */
    public List<Charge> sides() {
        return Stream.concat(before.stream(), after.stream()).toList();
    }

    public Charge latest() {
        return after.or(() -> before).orElseThrow();
    }

    public List<InputChange> inputChanges() {
        List<InputChange> changes = new ArrayList<>();
        for (Explanation.Input old : inputs(before)) {
            inputs(after).stream()
                    .filter(now ->
                            now.symbol().equals(old.symbol()) && now.unit().equals(old.unit()))
                    .filter(now -> !inputs(after).contains(old) && now.value().compareTo(old.value()) != 0)
                    .findFirst()
                    .ifPresent(now -> changes.add(new InputChange(old, now)));
        }
        return changes;
    }

    private static List<Explanation.Input> inputs(Optional<Charge> line) {
        return line.map(present -> present.explanation().inputs()).orElse(List.of());
    }
}
