package pl.taryfa.web.billing;

import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.database.Outages;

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
    private final BillMaker maker;
    private final TransactionTemplate transaction;

    RunWorker(RunRepository runs, BillRepository bills, BillMaker maker, TransactionTemplate transaction) {
        this.runs = runs;
        this.bills = bills;
        this.maker = maker;
        this.transaction = transaction;
    }

    /** Gives the run as it found it. */
    BillingRun work(long runId) {
        BillingRun run = runs.require(runId);
        if (!run.isRunning()) {
            return run;
        }
        try {
            billAll(run);
            update(run, BillingRun::finish);
        } catch (RuntimeException e) {
            passOnOutage(e);
            LOG.error("The run for {} {} failed", run.activity().code(), run.month(), e);
            update(run, BillingRun::fail);
        }
        return run;
    }

    private void billAll(BillingRun run) {
        RunSnapshot snapshot = maker.snapshot(run);
        List<Contract> contracts = snapshot.parties().contractsOf(run.activity());
        update(run, current -> {
            bills.deleteByRunId(run.id());
            current.begin(snapshot.revision(), snapshot.build(), contracts.size());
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
                    .map(contract -> maker.bill(contract, run, snapshot))
                    .toList());
        } catch (RuntimeException e) {
            passOnOutage(e);
            if (contracts.size() > 1) {
                contracts.forEach(contract -> store(List.of(contract), run, snapshot));
            } else {
                Contract contract = contracts.get(0);
                LOG.error("Contract {} could not be billed for {}", contract.code(), run.month(), e);
                bills.save(maker.parked(contract, run, snapshot, Text.of("run.internal-error")));
            }
        }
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
