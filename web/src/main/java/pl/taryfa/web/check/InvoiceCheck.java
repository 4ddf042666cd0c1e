package pl.taryfa.web.check;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.invoices.InvoiceContent;
import pl.taryfa.web.vat.VatRates;

/**
 * Recomputes a received document on the rules of the bill. It needs no database.
 *
 * @param contracts those that the document may be for
 */
public record InvoiceCheck(
        Parties parties,
        List<Contract> contracts,
        GasMonth month,
        Function<Contract, ContractCharges> pricing,
        VatRates rates) {
    /** What a check found. Its remarks do not bear on whether the amounts agree. */
    public record Result(Received document, Comparison comparison, List<Text> remarks) {}

    /**
     * Checks a document under the contract that it fits best.
     *
     * @param earlier gives the documents of a contract's month that came before it, if they are at hand
     * @throws Refusal if it is for another month or no known contract, or the month cannot be priced
     */
    public Result of(Received document, Function<Contract, List<Received>> earlier) {
        document.requireFor(month);
        List<Contract> between = contracts.stream()
                .filter(contract ->
                        parties.operators().containsKey(contract.activity().code()))
                .filter(contract -> document.isBetween(parties.seller(contract), parties.buyer(contract)))
                .toList();
        List<Contract> named = between.stream().filter(document::names).toList();
        List<Result> results = new ArrayList<>();
        List<Refusal> unpriced = new ArrayList<>();
        for (Contract contract : named.isEmpty() ? between : named) {
            try {
                results.add(under(contract, document, document.correction() ? earlier.apply(contract) : List.of()));
            } catch (Refusal refusal) {
                unpriced.add(refusal);
            }
        }
        Optional<Result> best = results.stream()
                .min(comparing(InvoiceCheck::isForIdleContract).thenComparing(Result::comparison, closest()));
        // Unless it agrees under another, the document may well be for the contract that could not be priced.
        if (!unpriced.isEmpty()
                && best.filter(result -> result.comparison().agrees()).isEmpty()) {
            throw unpriced.get(0);
        }
        return best.orElseThrow(() -> new Refusal("check.no-contract", document.sellerNip(), document.buyerTaxId()));
    }

    private static boolean isForIdleContract(Result result) {
        return !result.document().correction()
                && result.comparison().month().lines().isEmpty();
    }

    /** Where a month is billed in two stages, a document may bring it to either. */
    private Result under(Contract contract, Received document, List<Received> earlier) {
        earlier.forEach(one -> one.requireFor(month));
        ContractCharges priced = pricing.apply(contract);
        InvoiceContent whole = InvoiceContent.of(
                contract,
                parties,
                month,
                priced.charges().stream()
                        .filter(line -> line.stage() != Stage.PURCHASE)
                        .toList(),
                rates);
        InvoiceContent basic = whole.withLines(Stage.BASIC.among(whole.lines()));
        boolean inStages = Activities.of(contract.activity()).invoicing().hasStages()
                || !priced.holds().isEmpty();
        InvoiceContent first = inStages ? basic : whole;
        Comparison best = (document.correction() ? Stream.of(whole, first) : Stream.of(first, whole))
                .filter(stage -> !Matching.namesMore(document, whole.positions(), stage.positions()))
                .map(stage -> Comparison.of(document, earlier, first, stage))
                .min(closest())
                .orElseThrow();
        List<Text> remarks = new ArrayList<>(new Particulars(document, contract, whole).oddities());
        Money later = whole.totals().net().minus(best.month().totals().net());
        if (!later.isZero()) {
            remarks.add(Text.of("check.second-stage", later));
        }
        if (document.correction() && earlier.isEmpty()) {
            remarks.add(Text.of("check.no-earlier"));
        }
        if (!best.month().isBasicOnly() || document.correction()) {
            remarks.addAll(priced.holds());
        }
        return new Result(document, best, remarks);
    }

    /** By the number of amounts that differ, and then by how far the net sums are apart. */
    private static Comparator<Comparison> closest() {
        return comparing(Comparison::differences)
                .thenComparing(comparison ->
                        comparison.totals().get(0).difference().absolute().zloty());
    }
}
