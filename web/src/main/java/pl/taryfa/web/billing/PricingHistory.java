package pl.taryfa.web.billing;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.facts.Touch;
import pl.taryfa.web.invoices.Ledger;
import pl.taryfa.web.invoices.Repricing;
import pl.taryfa.web.invoices.Repricings;

/** Finds out why a billed month's lines have moved, from what has changed since the contract's month was last priced. */
@Component
@Transactional(readOnly = true)
class PricingHistory {
    private final BillRepository bills;
    private final RunRepository runs;
    private final Revisions revisions;

    PricingHistory(BillRepository bills, RunRepository runs, Revisions revisions) {
        this.bills = bills;
        this.runs = runs;
        this.revisions = revisions;
    }

    Repricings of(Contract contract, RunSnapshot now, Ledger ledger, List<Charge> priced) {
        return bills.findLastPriced(now.month().firstDate(), contract.code())
                .map(last -> causeSince(runs.require(last.runId()), now)
                        .map(cause -> last.repricings().and(last.charges(), priced, cause, ledger))
                        .orElse(last.repricings()))
                .orElse(Repricings.NONE)
                .unsettled(ledger, priced);
    }

    /** Empty where the lines can speak for themselves: after new data, with or without a new tariff. */
    private Optional<Repricing.Cause> causeSince(BillingRun last, RunSnapshot now) {
        Set<String> changed = revisions.since(last.revision(), last.activity(), last.month()).stream()
                .filter(touch -> touch.reprices() && touch.revision() <= now.revision())
                .map(Touch::source)
                .collect(toSet());
        if (!last.build().equals(now.build())) {
            return Optional.of(changed.isEmpty() ? Repricing.Cause.BUILD : Repricing.Cause.BUILD_OR_DATA);
        }
        if (changed.contains(Touch.TARIFF_READING)) {
            return Optional.of(changed.size() == 1 ? Repricing.Cause.READING : Repricing.Cause.READING_OR_DATA);
        }
        if (changed.equals(Set.of(Touch.TARIFF))) {
            return Optional.of(Repricing.Cause.TARIFF);
        }
        return Activities.of(last.activity())
                .lineDecisions()
                .filter(decisions ->
                        changed.equals(Set.of(decisions.file().layout().name())))
                .map(decisions -> Repricing.Cause.DECISION);
    }
}
