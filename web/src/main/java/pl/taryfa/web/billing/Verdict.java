package pl.taryfa.web.billing;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.billing.Bill.Outcome;
import pl.taryfa.web.invoices.InvoiceContent;

/** A contract's recomputed month, set against what was already invoiced for it. */
record Verdict(Outcome outcome, ContractCharges priced, Money basicGross, Optional<Text> parkedBecause) {

    static Verdict parked(Text reason) {
        return new Verdict(Outcome.PARKED, new ContractCharges(List.of(), List.of()), Money.ZERO, Optional.of(reason));
    }

    static Verdict of(ContractCharges priced, Optional<InvoiceContent> draft, Optional<InvoiceContent> invoiced) {
        Money gross = draft.map(content -> content.totals().gross()).orElse(Money.ZERO);
        return new Verdict(outcome(draft, invoiced), priced, gross, Optional.empty());
    }

    private static Outcome outcome(Optional<InvoiceContent> draft, Optional<InvoiceContent> invoiced) {
        if (invoiced.isEmpty()) {
            return draft.isPresent() ? Outcome.DRAFT : Outcome.NO_INVOICE;
        }
        return draft.filter(now -> agree(now, invoiced.get())).isPresent() ? Outcome.INVOICED : Outcome.DIFFERS;
    }

    private static boolean agree(InvoiceContent now, InvoiceContent invoiced) {
        return amounts(now).equals(amounts(invoiced))
                && now.vat().equals(invoiced.vat())
                && now.buyer().taxId().equals(invoiced.buyer().taxId());
    }

    private static Map<List<String>, Money> amounts(InvoiceContent content) {
        return content.lines().stream().collect(toMap(line -> line.subject().key(), Charge::net));
    }
}
