package pl.taryfa.web.check;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Position;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.invoices.InvoiceContent;
import pl.taryfa.web.invoices.InvoicePosition;
import pl.taryfa.web.invoices.Totals;

/**
 * A document, set against what it should bill.
 *
 * @param month the contract's month as it should stand after the document
 */
public record Comparison(InvoiceContent month, List<Row> positions, List<Row> totals) {
    /**
     * One position or total.
     *
     * @param alias what the document calls it, if not by its name
     */
    public record Row(Text name, String alias, Money billed, Money expected) {
        Row(Text name, Money billed, Money expected) {
            this(name, "", billed, expected);
        }

        public String nameIn(Language language) {
            return alias.isEmpty() ? name.in(language) : language.say("check.billed-as", name.in(language), alias);
        }

        public Money difference() {
            return billed.minus(expected);
        }

        private Row billedAs(String other) {
            return new Row(name, other, billed, expected);
        }
    }

    /**
     * Sets a document against a month.
     *
     * @param earlier the month's documents before it; with none, a correction is taken to follow a correct first invoice
     * @param first that invoice
     */
    static Comparison of(Received document, List<Received> earlier, InvoiceContent first, InvoiceContent month) {
        Map<String, Money> before = new LinkedHashMap<>();
        if (document.correction() && earlier.isEmpty()) {
            first.positions().forEach(position -> before.put(position.code(), position.net()));
        }
        for (Received previous : earlier) {
            Map<String, Money> changes = changesOf(previous, previous.correction() ? month : first, before);
            changes.forEach((key, change) -> before.merge(key, change, Money::plus));
        }
        if (earlier.isEmpty()) {
            before.putAll(statedBefore(document, month, before));
        }
        Map<String, Money> billed = changesOf(document, month, before);
        Map<String, String> aliases = aliasesOf(document, month, before);
        List<Row> rows = Stream.of(
                        month.positions().stream().map(InvoicePosition::code),
                        before.keySet().stream(),
                        billed.keySet().stream())
                .flatMap(identity())
                .distinct()
                .map(key -> rowOf(
                                key, month, before.getOrDefault(key, Money.ZERO), billed.getOrDefault(key, Money.ZERO))
                        .billedAs(aliases.getOrDefault(key, "")))
                .filter(row -> !row.billed().isZero() || !row.expected().isZero())
                .toList();
        return new Comparison(month, rows, totalsOf(document.totals(), Money.sum(rows, Row::expected), month));
    }

    public boolean agrees() {
        return differences() == 0;
    }

    long differences() {
        return Stream.concat(positions.stream(), totals.stream())
                .filter(row -> !row.difference().isZero())
                .count();
    }

    private static Map<String, Money> changesOf(Received document, InvoiceContent month, Map<String, Money> before) {
        return byKey(document, month, before, position -> Optional.of(position.change()));
    }

    private static Map<String, Money> statedBefore(Received document, InvoiceContent month, Map<String, Money> before) {
        return byKey(document, month, before, Received.Position::before);
    }

    private static Map<String, Money> byKey(
            Received document,
            InvoiceContent month,
            Map<String, Money> before,
            Function<Received.Position, Optional<Money>> amount) {
        List<String> keys = keysOf(document, month, before);
        Map<String, Money> sums = new LinkedHashMap<>();
        for (int index = 0; index < keys.size(); index++) {
            String key = keys.get(index);
            amount.apply(document.positions().get(index)).ifPresent(net -> sums.merge(key, net, Money::plus));
        }
        return sums;
    }

    /** The issuer's own names for each position, so that a reader can tell a match that is wrong. */
    private static Map<String, String> aliasesOf(Received document, InvoiceContent month, Map<String, Money> before) {
        List<String> keys = keysOf(document, month, before);
        return month.positions().stream()
                .collect(toMap(
                        InvoicePosition::code,
                        expected -> IntStream.range(0, keys.size())
                                .filter(index -> keys.get(index).equals(expected.code()))
                                .mapToObj(document.positions()::get)
                                .filter(billed -> !Matching.isNamed(billed, expected))
                                .map(Received.Position::name)
                                .distinct()
                                .collect(joining("; "))));
    }

    private static List<String> keysOf(Received document, InvoiceContent month, Map<String, Money> before) {
        return new Matching(
                        document.positions(),
                        month.positions(),
                        position -> position.net().minus(before.getOrDefault(position.code(), Money.ZERO)))
                .keys();
    }

    private static Row rowOf(String key, InvoiceContent month, Money before, Money billed) {
        List<Charge> lines = month.lines().stream()
                .filter(line -> line.position().code().equals(key))
                .toList();
        Text name = key.startsWith(Matching.UNKNOWN)
                ? Text.of("choice.code", key.substring(Matching.UNKNOWN.length()))
                : Position.label(key);
        return new Row(name, billed, Money.sum(lines, Charge::net).minus(before));
    }

    /** A correction's VAT may be taken on its own net sum, or as the difference of two whole months' VAT. */
    private static List<Row> totalsOf(Totals billed, Money net, InvoiceContent month) {
        BigDecimal percent = month.vat().percent();
        Money ofMonths =
                month.totals().vat().minus(month.totals().net().minus(net).percent(percent));
        Money vat = billed.vat().equals(net.percent(percent)) ? billed.vat() : ofMonths;
        return List.of(
                new Row(Text.of("check.net"), billed.net(), net),
                new Row(Text.of("check.vat"), billed.vat(), vat),
                new Row(Text.of("check.gross"), billed.gross(), net.plus(vat)));
    }
}
