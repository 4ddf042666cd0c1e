package pl.taryfa.web.invoices;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Position;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;

/**
 * An invoice, a statement or a correction of either, without its number and dates: what a draft is.
 *
 * @param content the whole of the contract's month as this document leaves it
 */
public record Document(DocumentKind kind, InvoiceContent content, Optional<Correction> correction) {

    public static Document first(DocumentKind kind, InvoiceContent content) {
        return new Document(kind, content, Optional.empty());
    }

    /**
     * What it bills. A correction's VAT is the difference of two whole months' VAT, so that an invoice and its
     * corrections add up to what one invoice for everything would have been.
     */
    public Totals billed() {
        return correction
                .map(what -> content.totals().minus(what.before().totals()))
                .orElse(content.totals());
    }

    /** True if it takes back everything that was billed. */
    public boolean isToZero() {
        return content.lines().isEmpty();
    }

    public List<LineChange> changes() {
        return LineChange.between(correction.map(what -> what.before().lines()).orElse(List.of()), content.lines());
    }

    /** The positions of the lines that it changes, in their order. */
    public List<PositionChange> positionChanges() {
        return changes().stream()
                .flatMap(change -> change.sides().stream())
                .map(Charge::position)
                .sorted(comparingInt(Position::rank))
                .map(Position::code)
                .distinct()
                .map(code -> new PositionChange(
                        correction.flatMap(what -> what.before().position(code)), content.position(code)))
                .toList();
    }

    /** The lines whose calculations it shows: for a correction, both sides of each change. */
    public List<Charge> explainedLines() {
        return changes().stream().flatMap(change -> change.sides().stream()).toList();
    }

    /** The names of the tariff versions applied. */
    public String tariffs() {
        return (isToZero() ? explainedLines() : content.lines())
                .stream().map(line -> line.citation().tariff()).distinct().collect(joining(", "));
    }

    /** Who pays whom, in the words that stand before the sum. */
    public Text settlement() {
        boolean owedToCustomer = billed().gross().isNegative();
        if (kind.isTaxDocument()) {
            return Text.of(owedToCustomer ? "invoice.to-refund" : "invoice.to-pay");
        }
        return Text.of(owedToCustomer ? "invoice.to-invoice" : "invoice.to-credit");
    }

    public boolean isPayable() {
        return kind.isTaxDocument() && billed().gross().isAbove(Money.ZERO);
    }
}
