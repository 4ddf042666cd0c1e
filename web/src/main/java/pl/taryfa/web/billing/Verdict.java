package pl.taryfa.web.billing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.billing.Bill.Outcome;
import pl.taryfa.web.invoices.InvoiceContent;

/**
 * A contract's recomputed month, set against what was already invoiced for it.
 *
 * @param reasons why it is parked, or how it differs from its invoice other than in its lines
 */
record Verdict(Outcome outcome, ContractCharges priced, Money basicGross, List<Text> reasons) {

    static Verdict parked(Text reason) {
        return new Verdict(Outcome.PARKED, new ContractCharges(List.of(), List.of()), Money.ZERO, List.of(reason));
    }

    static Verdict of(ContractCharges priced, Optional<InvoiceContent> draft, Optional<InvoiceContent> invoice) {
        Money gross = draft.map(content -> content.totals().gross()).orElse(Money.ZERO);
        if (invoice.isEmpty()) {
            return new Verdict(draft.isPresent() ? Outcome.DRAFT : Outcome.NO_INVOICE, priced, gross, List.of());
        }
        InvoiceContent invoiced = invoice.get();
        List<Text> reasons = draft.map(now -> changesOfParty(invoiced, now)).orElse(List.of());
        boolean agrees = reasons.isEmpty()
                && LineDifference.between(invoiced.lines(), Stage.BASIC.among(priced.charges()))
                        .isEmpty();
        return new Verdict(agrees ? Outcome.INVOICED : Outcome.DIFFERS, priced, gross, reasons);
    }

    /** Who sold, who bought and how it was taxed. A later change of name, address or account needs no correction. */
    private static List<Text> changesOfParty(InvoiceContent invoiced, InvoiceContent now) {
        return Stream.of(
                        change(
                                "difference.seller",
                                invoiced.seller().nip(),
                                now.seller().nip()),
                        change(
                                "difference.customer",
                                invoiced.buyer().code(),
                                now.buyer().code()),
                        change(
                                "difference.tax-id",
                                invoiced.buyer().fullTaxId(),
                                now.buyer().fullTaxId()),
                        change(
                                "difference.vat",
                                invoiced.vat().label(),
                                now.vat().label()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Text> change(String key, String invoiced, String now) {
        return invoiced.equals(now) ? Optional.empty() : Optional.of(Text.of(key, invoiced, now));
    }
}
