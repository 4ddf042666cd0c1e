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
import pl.taryfa.web.database.Outages;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.Ledger;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.vat.VatStore;

/**
 * Does the work of a run. Contracts are stored a few at a time, so progress shows, and one that cannot be billed holds
 * up no other. A run that was cut short starts over.
 */
@Component
class RunWorker {

    private static final Logger LOG = LoggerFactory.getLogger(RunWorker.class);

    private static final int CONTRACTS_AT_A_TIME = 25;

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
            passOnOutage(e);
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
        for (int first = 0; first < contracts.size(); first += CONTRACTS_AT_A_TIME) {
            List<Contract> some = contracts.subList(first, Math.min(first + CONTRACTS_AT_A_TIME, contracts.size()));
            store(some, run, snapshot);
        }
    }

    /** If the database refuses some together, they go one by one, to park only the one at fault. */
    private void store(List<Contract> contracts, BillingRun run, RunSnapshot snapshot) {
        try {
            bills.saveAll(contracts.stream()
                    .map(contract -> bill(contract, run, snapshot))
                    .toList());
        } catch (RuntimeException e) {
            passOnOutage(e);
            if (contracts.size() > 1) {
                contracts.forEach(contract -> store(List.of(contract), run, snapshot));
            } else {
                Contract contract = contracts.get(0);
                LOG.error("Contract {} could not be billed for {}", contract.code(), run.month(), e);
                bills.save(parked(contract, run, snapshot, Text.of("run.internal-error")));
            }
        }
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

    private Bill bill(Contract contract, BillingRun run, RunSnapshot snapshot) {
        String code = contract.code();

        try {
            Ledger ledger = archive.ledger(run.month(), code);
            Ledger lastMonth = archive.ledger(run.month().plusMonths(-1), code);
            return new Bill(
                    run.id(),
                    code,
                    snapshot.parties().buyer(contract).name(),
                    Verdict.of(contract, snapshot, ledger, lastMonth));
        } catch (Refusal refusal) {
            return parked(contract, run, snapshot, refusal.reason());
        }
    }

    private static Bill parked(Contract contract, BillingRun run, RunSnapshot snapshot, Text reason) {
        return new Bill(
                run.id(), contract.code(), snapshot.parties().buyer(contract).name(), List.of(reason));
    }

    /** Neither the run nor a contract is at fault then, and the job tries again. */
    private static void passOnOutage(RuntimeException failure) {
        if (Outages.caused(failure)) {
            throw failure;
        }
    }

    private void update(BillingRun run, Consumer<BillingRun> change) {
        transaction.executeWithoutResult(status -> change.accept(runs.require(run.id())));
    }
}
