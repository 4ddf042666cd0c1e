package pl.taryfa.web.billing;

import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.Ledger;
import pl.taryfa.web.invoices.Repricings;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.vat.VatStore;

/** Reads what a run prices from, and makes each contract's bill of it. It stores nothing. */
@Component
class BillMaker {
    private final PartyStore parties;
    private final VatStore vat;
    private final FactStores stores;
    private final TariffStore tariffs;
    private final ControlsStore controls;
    private final Revisions revisions;
    private final InvoiceArchive archive;
    private final PricingHistory history;
    private final Build build;
    private final Clock clock;

    BillMaker(
            PartyStore parties,
            VatStore vat,
            FactStores stores,
            TariffStore tariffs,
            ControlsStore controls,
            Revisions revisions,
            InvoiceArchive archive,
            PricingHistory history,
            Build build,
            Clock clock) {
        this.parties = parties;
        this.vat = vat;
        this.stores = stores;
        this.tariffs = tariffs;
        this.controls = controls;
        this.revisions = revisions;
        this.archive = archive;
        this.history = history;
        this.build = build;
        this.clock = clock;
    }

    @Transactional
    RunSnapshot snapshot(BillingRun run) {
        revisions.holdStill();
        Activity.Pricing pricing =
                stores.pricing(run.activity(), run.month(), tariffs.load().of(run.activity()));
        return new RunSnapshot(
                run.month(),
                clock.instant(),
                revisions.current(),
                build.id(),
                run.isAfterUpgrade(),
                parties.load(),
                vat.load(),
                pricing,
                controls.load());
    }

    Bill bill(Contract contract, BillingRun run, RunSnapshot snapshot) {
        String code = contract.code();
        try {
            Ledger ledger = archive.ledger(run.month(), code);
            Ledger lastMonth = archive.ledger(run.month().plusMonths(-1), code);
            Verdict verdict = Verdict.of(
                    contract,
                    snapshot,
                    ledger,
                    lastMonth,
                    priced -> ledger.isEmpty() ? Repricings.NONE : history.of(contract, snapshot, ledger, priced));
            return new Bill(run.id(), code, snapshot.parties().buyer(contract).name(), verdict);
        } catch (Refusal refusal) {
            return parked(contract, run, snapshot, refusal.reason());
        }
    }

    Bill parked(Contract contract, BillingRun run, RunSnapshot snapshot, Text reason) {
        return new Bill(
                run.id(), contract.code(), snapshot.parties().buyer(contract).name(), List.of(reason));
    }
}
