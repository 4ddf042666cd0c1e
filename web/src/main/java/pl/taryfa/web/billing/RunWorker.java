package pl.taryfa.web.billing;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.Ledger;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.vat.VatStore;

/**
 * Does the work of a run. Each contract is stored in a transaction of its own, so progress shows and a contract that
 * cannot be billed holds up no other. A run that was cut short starts over.
 */
@Component
class RunWorker {

    private static final Logger LOG = LoggerFactory.getLogger(RunWorker.class);

    private final RunRepository runs;
    private final BillRepository bills;
    private final PartyStore parties;
    private final VatStore vat;
    private final FactStores stores;
    private final TariffStore tariffs;
    private final ControlsStore controls;
    private final Clock clock;
    private final Revisions revisions;
    private final InvoiceArchive archive;
    private final TransactionTemplate transaction;

    RunWorker(
            RunRepository runs,
            BillRepository bills,
            PartyStore parties,
            VatStore vat,
            FactStores stores,
            TariffStore tariffs,
            ControlsStore controls,
            Clock clock,
            Revisions revisions,
            InvoiceArchive archive,
            TransactionTemplate transaction) {
        this.runs = runs;
        this.bills = bills;
        this.parties = parties;
        this.vat = vat;
        this.stores = stores;
        this.tariffs = tariffs;
        this.controls = controls;
        this.clock = clock;
        this.revisions = revisions;
        this.archive = archive;
        this.transaction = transaction;
    }

    void work(long runId) {
        BillingRun run = runs.require(runId);
        if (!run.isRunning()) {
            return;
        }
        try {
            billAll(run);
            update(run, BillingRun::finish);
        } catch (RuntimeException e) {
            LOG.error("The run for {} {} failed", run.activity().code(), run.month(), e);
            update(run, BillingRun::fail);
        }
    }

    private void billAll(BillingRun run) {
        RunSnapshot snapshot = requireNonNull(transaction.execute(status -> snapshot(run)));
        List<Contract> contracts = snapshot.parties().contractsOf(run.activity());
        update(run, current -> {
            bills.deleteByRunId(run.id());
            current.begin(snapshot.revision(), contracts.size());
        });
        contracts.forEach(contract -> bill(contract, run, snapshot));
    }

    private RunSnapshot snapshot(BillingRun run) {
        revisions.holdStill();
        Activity.Pricing pricing =
                stores.pricing(run.activity(), run.month(), tariffs.load().of(run.activity()));
        return new RunSnapshot(
                run.month(),
                clock.instant(),
                revisions.current(),
                parties.load(),
                vat.load(),
                pricing,
                controls.load());
    }

    private void bill(Contract contract, BillingRun run, RunSnapshot snapshot) {
        String code = contract.code();
        String customer = snapshot.parties().buyer(contract).name();
        Consumer<Text> park = reason -> bills.save(new Bill(run.id(), code, customer, List.of(reason)));
        try {
            Ledger ledger = archive.ledger(run.month(), code);
            Ledger lastMonth = archive.ledger(run.month().plusMonths(-1), code);
            bills.save(new Bill(run.id(), code, customer, Verdict.of(contract, snapshot, ledger, lastMonth)));
        } catch (Refusal refusal) {
            park.accept(refusal.reason());
        } catch (RuntimeException e) {
            LOG.error("Contract {} could not be billed for {}", code, run.month(), e);
            park.accept(Text.of("run.internal-error"));
        }
    }

    private void update(BillingRun run, Consumer<BillingRun> change) {
        transaction.executeWithoutResult(status -> change.accept(runs.require(run.id())));
    }
}
