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

/** Tells which of a month's positions each of a document's stands for. Issuers name them as they like. */
final class Matching {
    /** Starts the key of a position that the month does not have. No position's code starts so. */
    static final String UNKNOWN = "?";

    private Matching() {}

    /**
     * By a name that occurs once, then by quantity, then by amount, then by a repeated name. If that leaves one on
     * each side, they are taken to be the same.
     *
     * @param open what each expected position still has to be billed
     * @return for each of the document's positions, the key of its row: an expected position's code, or its own name
     */
    static List<String> keysOf(
            List<Received.Position> billed, List<InvoicePosition> expected, Function<InvoicePosition, Money> open) {
        Map<Integer, InvoicePosition> found = new HashMap<>();
        List<BiPredicate<Received.Position, InvoicePosition>> rules = List.of(
                (one, other) -> isNamed(one, other)
                        && billed.stream().filter(any -> isNamed(any, other)).count() == 1,
                (one, other) -> hasQuantity(one, other) && hasAmount(one, other, open),
                (one, other) -> hasAmount(one, other, open),
                (one, other) ->
                        hasQuantity(one, other) && other.quantity().amount().compareTo(BigDecimal.ONE) > 0);
        for (BiPredicate<Received.Position, InvoicePosition> rule : rules) {
            unmatched(billed, found)
                    .forEach(index -> expected.stream()
                            .filter(other -> !found.containsValue(other) && rule.test(billed.get(index), other))
                            .findFirst()
                            .ifPresent(other -> found.put(index, other)));
        }
        unmatched(billed, found)
                .forEach(index -> expected.stream()
                        .filter(other -> isNamed(billed.get(index), other))
                        .findFirst()
                        .ifPresent(other -> found.put(index, other)));
        List<InvoicePosition> left = expected.stream()
                .filter(other ->
                        !found.containsValue(other) && !open.apply(other).isZero())
                .toList();
        List<Integer> strays = unmatched(billed, found);
        if (strays.size() == 1 && left.size() == 1) {
            found.put(strays.get(0), left.get(0));
        }
        return IntStream.range(0, billed.size())
                .mapToObj(index -> Optional.ofNullable(found.get(index))
                        .map(InvoicePosition::code)
                        .orElse(UNKNOWN + billed.get(index).name()))
                .toList();
    }

    /** Whether a document has, by name, a position that one set of them has and another lacks. */
    static boolean namesMore(Received document, List<InvoicePosition> all, List<InvoicePosition> fewer) {
        return document.positions().stream()
                .anyMatch(billed -> all.stream().anyMatch(other -> isNamed(billed, other))
                        && fewer.stream().noneMatch(other -> isNamed(billed, other)));
    }

    private static List<Integer> unmatched(List<Received.Position> billed, Map<Integer, InvoicePosition> found) {
        return IntStream.range(0, billed.size())
                .filter(index -> !found.containsKey(index))
                .boxed()
                .toList();
    }

    private static boolean isNamed(Received.Position billed, InvoicePosition expected) {
        return Stream.of(Language.values())
                .anyMatch(language -> Received.same(billed.name(), expected.nameIn(language)));
    }

    private static boolean hasQuantity(Received.Position billed, InvoicePosition expected) {
        return billed.quantity()
                .filter(amount -> amount.compareTo(expected.quantity().amount()) == 0)
                .isPresent();
    }

    private static boolean hasAmount(
            Received.Position billed, InvoicePosition expected, Function<InvoicePosition, Money> open) {
        return billed.before()
                .map(before -> before.plus(billed.change()).equals(expected.net()))
                .orElseGet(() -> billed.change().equals(open.apply(expected)));
    }
}
