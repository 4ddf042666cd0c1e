package pl.taryfa.web.billing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.activity.FactStore;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.InvoiceContent;
import pl.taryfa.web.tariffs.Tariffs;

/**
 * Does the work of a run. Each contract is stored in a transaction of its own, so progress shows and a contract that
 * cannot be billed holds up no other. A run that was cut short starts over.
 */
@Component
class RunWorker {

    private static final Logger LOG = LoggerFactory.getLogger(RunWorker.class);

    /** Everything that a run prices from, read at one revision. */
    private record Snapshot(long revision, Parties parties, Activity.Pricing pricing) {}

    private final RunRepository runs;
    private final BillRepository bills;
    private final PartyStore parties;
    private final FactStores stores;
    private final Revisions revisions;
    private final InvoiceArchive archive;
    private final TransactionTemplate transaction;

    RunWorker(
            RunRepository runs,
            BillRepository bills,
            PartyStore parties,
            FactStores stores,
            Revisions revisions,
            InvoiceArchive archive,
            TransactionTemplate transaction) {
        this.runs = runs;
        this.bills = bills;
        this.parties = parties;
        this.stores = stores;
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
        Snapshot snapshot = requireNonNull(transaction.execute(status -> snapshot(run)));
        List<Contract> contracts = snapshot.parties().contractsOf(run.activity());
        update(run, current -> {
            bills.deleteByRunId(run.id());
            current.begin(snapshot.revision(), contracts.size());
        });
        contracts.forEach(contract -> bill(contract, run, snapshot));
    }

    private Snapshot snapshot(BillingRun run) {
        revisions.holdStill();
        return new Snapshot(revisions.current(), parties.load(), pricing(stores.of(run.activity()), run));
    }

    private void bill(Contract contract, BillingRun run, Snapshot snapshot) {
        String customer = snapshot.parties().buyer(contract).name();
        Consumer<Verdict> store = verdict -> bills.save(new Bill(run.id(), contract.code(), customer, verdict));
        try {
            store.accept(judge(contract, run.month(), snapshot));
        } catch (Refusal refusal) {
            store.accept(Verdict.parked(refusal.reason()));
        } catch (RuntimeException e) {
            LOG.error("Contract {} could not be billed for {}", contract.code(), run.month(), e);
            store.accept(Verdict.parked(Text.of("run.internal-error")));
        }
    }

    private Verdict judge(Contract contract, GasMonth month, Snapshot snapshot) {
        ContractCharges priced = snapshot.pricing().price(contract.code());
        Optional<InvoiceContent> draft = InvoiceContent.basic(contract, snapshot.parties(), month, priced.charges());
        return Verdict.of(priced, draft, archive.of(month, contract.code()).map(Invoice::content));
    }

    private void update(BillingRun run, Consumer<BillingRun> change) {
        transaction.executeWithoutResult(status -> change.accept(runs.require(run.id())));
    }

    private static <F> Activity.Pricing pricing(FactStore<F> store, BillingRun run) {
        return store.activity()
                .pricing(store.load(run.month()), run.month(), Tariffs.shipped().of(run.activity()));
    }
}
