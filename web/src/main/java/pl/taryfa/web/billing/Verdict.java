package pl.taryfa.web.billing;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.Ledger;
import pl.taryfa.web.invoices.Totals;

/**
 * A contract's recomputed month, set against what was already billed for it.
 *
 * @param doubts why its drafts are held for review
 */
record Verdict(
        ContractCharges priced, Settlement settlement, List<Document> drafts, List<Text> doubts, List<Text> warnings) {

    /** Throws a {@link Refusal} if the parties' data does not allow a document that is needed. */
    static Verdict of(Contract contract, RunSnapshot run, Ledger ledger, Ledger lastMonth) {
        ContractCharges priced = run.pricing().price(contract.code());
        boolean held = !priced.holds().isEmpty();
        List<BarredChange> barred = held ? List.of() : BarredChange.of(priced, ledger, run.month(), run.now());
        Set<String> frozen = barred.stream()
                .flatMap(change -> change.limit().charges().stream())
                .collect(toSet());
        var settlement = new Settlement(
                contract, run.parties(), run.vatRates(), run.month(), ledger, priced.charges(), held, frozen);
        List<Document> drafts = settlement.drafts();
        return new Verdict(
                priced,
                settlement,
                drafts,
                drafts.stream()
                        .flatMap(draft -> Stream.concat(
                                run.controls().doubtsAbout(draft, lastMonth).stream(),
                                contract.outsideTerm(priced.charges()).stream()))
                        .distinct()
                        .toList(),
                Stream.concat(barred.stream().map(BarredChange::notice), priced.warnings().stream())
                        .toList());
    }

    Bill.Outcome outcome() {
        if (!drafts.isEmpty()) {
            return Bill.Outcome.DRAFT;
        }
        return settlement.ledger().isEmpty() ? Bill.Outcome.NO_INVOICE : Bill.Outcome.INVOICED;
    }

    /** True if a further run will have a second stage to draft, once this basic invoice is issued. */
    boolean hasMoreToFollow() {
        return settlement.isBasicInvoice() && priced.charges().stream().anyMatch(line -> line.stage() != Stage.BASIC);
    }

    /** A sum over the drafts that are tax documents, or over the others. */
    Money drafted(boolean taxDocuments, Function<Totals, Money> amount) {
        return Money.sum(
                drafts.stream()
                        .filter(draft -> draft.kind().isTaxDocument() == taxDocuments)
                        .toList(),
                draft -> amount.apply(draft.billed()));
    }
}
