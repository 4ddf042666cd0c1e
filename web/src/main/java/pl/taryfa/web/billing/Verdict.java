package pl.taryfa.web.billing;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.Ledger;
import pl.taryfa.web.invoices.Repricings;
import pl.taryfa.web.invoices.Totals;

/**
 * A contract's recomputed month, set against what was already billed for it.
 *
 * @param reasonsToReview why its drafts are held until a clerk releases them
 * @param upgradeDifference what a new build has changed in billed lines, if it has changed any
 */
record Verdict(
        ContractCharges priced,
        Settlement settlement,
        List<Document> drafts,
        List<Text> reasonsToReview,
        List<Text> warnings,
        Optional<Money> upgradeDifference) {

    /** Throws a {@link Refusal} if the parties' data does not allow a document that is needed. */
    static Verdict of(
            Contract contract,
            RunSnapshot run,
            Ledger ledger,
            Ledger lastMonth,
            Function<List<Charge>, Repricings> history) {
        ContractCharges priced = run.pricing().price(contract.code());
        Repricings repricings = history.apply(priced.charges());
        boolean held = !priced.holds().isEmpty();
        List<BarredChange> barred = held ? List.of() : BarredChange.of(priced, ledger, run.month(), run.now());
        Set<String> frozen = barred.stream()
                .flatMap(change -> change.limit().charges().stream())
                .collect(toSet());
        var settlement = new Settlement(
                contract,
                run.parties(),
                run.vatRates(),
                run.month(),
                ledger,
                priced.charges(),
                held,
                frozen,
                repricings);
        List<Document> drafts = settlement.drafts();
        Optional<Money> upgradeDifference = repricings.upgradeDifference(ledger, priced.charges());
        Optional<Text> ofUpgrade = upgradeDifference
                .map(difference -> Text.of(
                        repricings.upgradeMetNewData() ? "review.upgrade-or-data" : "review.upgrade-differs",
                        difference))
                .or(() -> Optional.of(Text.of("review.after-upgrade")).filter(reason -> run.afterUpgrade()));
        return new Verdict(
                priced,
                settlement,
                drafts,
                drafts.stream()
                        .flatMap(draft -> Stream.of(
                                        ofUpgrade.stream(),
                                        run.controls().doubtsAbout(draft, lastMonth).stream(),
                                        contract.outsideTerm(priced.charges()).stream())
                                .flatMap(identity()))
                        .distinct()
                        .toList(),
                Stream.concat(barred.stream().map(BarredChange::notice), priced.warnings().stream())
                        .toList(),
                upgradeDifference);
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
