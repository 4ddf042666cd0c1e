package pl.taryfa.web.check;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.invoices.InvoicePosition;

/** Tells which of a month's positions each of a document's stands for. Issuers name and split them as they like. */
final class Matching {

    /** Starts the key of a position that the month does not have. No position's code starts so. */
    static final String UNKNOWN = "?";

    /** Every set of so many rows is tried. */
    private static final int MOST_COMBINED = 14;

    private final List<Received.Position> billed;
    private final List<InvoicePosition> expected;
    private final Function<InvoicePosition, Money> open;
    private final Map<Integer, InvoicePosition> found = new HashMap<>();

    /** {@code open} gives what each expected position still has to be billed. */
    Matching(List<Received.Position> billed, List<InvoicePosition> expected, Function<InvoicePosition, Money> open) {
        this.billed = billed;
        this.expected = expected;
        this.open = open;
    }

    /** Whether a document has, by name, a position that one set of them has and another lacks. */
    static boolean namesMore(Received document, List<InvoicePosition> all, List<InvoicePosition> fewer) {
        return document.positions().stream()
                .anyMatch(billed -> all.stream().anyMatch(other -> isNamed(billed, other))
                        && fewer.stream().noneMatch(other -> isNamed(billed, other)));
    }

    static boolean isNamed(Received.Position billed, InvoicePosition expected) {
        return Stream.of(Language.values())
                .anyMatch(language -> Received.same(billed.name(), expected.nameIn(language)));
    }

    /** For each of the document's positions, the key of its row: an expected position's code, or its own name. The surer signs come first. */
    List<String> keys() {
        pair((one, other) -> isNamed(one, other)
                && billed.stream().filter(any -> isNamed(any, other)).count() == 1);
        pair((one, other) -> hasQuantity(one, other) && hasAmount(one, other));
        pair(this::hasAmount);
        stillOpen().forEach(this::combine);
        pair((one, other) ->
                hasQuantity(one, other) && other.quantity().amount().compareTo(BigDecimal.ONE) > 0);
        unmatched()
                .forEach(index -> assign(index, expected.stream().filter(other -> isNamed(billed.get(index), other))));
        if (unmatched().size() == 1 && stillOpen().size() == 1) {
            assign(unmatched().get(0), stillOpen().stream());
        }
        return IntStream.range(0, billed.size())
                .mapToObj(index -> Optional.ofNullable(found.get(index))
                        .map(InvoicePosition::code)
                        .orElse(UNKNOWN + billed.get(index).name()))
                .toList();
    }

    private void pair(BiPredicate<Received.Position, InvoicePosition> rule) {
        unmatched()
                .forEach(index -> assign(
                        index,
                        expected.stream()
                                .filter(other -> !found.containsValue(other) && rule.test(billed.get(index), other))));
    }

    /** Several rows can make up one position: its parts, or a reversal and the new amount. */
    private void combine(InvoicePosition position) {
        List<Integer> rows = unmatched().stream().limit(MOST_COMBINED).toList();
        Money wanted = open.apply(position);
        IntStream.range(1, 1 << rows.size())
                .mapToObj(bits -> IntStream.range(0, rows.size())
                        .filter(bit -> (bits >> bit & 1) == 1)
                        .mapToObj(rows::get)
                        .toList())
                .filter(set ->
                        Money.sum(set, index -> billed.get(index).change()).equals(wanted))
                .findFirst()
                .ifPresent(set -> set.forEach(index -> found.put(index, position)));
    }

    private void assign(int index, Stream<InvoicePosition> candidates) {
        candidates.findFirst().ifPresent(position -> found.put(index, position));
    }

    private List<Integer> unmatched() {
        return IntStream.range(0, billed.size())
                .filter(index -> !found.containsKey(index))
                .boxed()
                .toList();
    }

    private List<InvoicePosition> stillOpen() {
        return expected.stream()
                .filter(other ->
                        !found.containsValue(other) && !open.apply(other).isZero())
                .toList();
    }

    private boolean hasAmount(Received.Position one, InvoicePosition other) {
        return one.before()
                .map(before -> before.plus(one.change()).equals(other.net()))
                .orElseGet(() -> one.change().equals(open.apply(other)));
    }

    private static boolean hasQuantity(Received.Position one, InvoicePosition other) {
        return one.quantity()
                .filter(amount -> amount.compareTo(other.quantity().amount()) == 0)
                .isPresent();
    }
}
