package pl.taryfa.web.billing;

import static java.util.Objects.requireNonNull;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.facts.FactStores;

/** Starts runs. */
@Service
public class Runs {

    /** The scheduler keeps real time even in the demo, and this moment is past on any clock. */
    private static final Instant AT_ONCE = Instant.EPOCH;

    private final RunRepository runs;
    private final RunWorker worker;
    private final FactStores stores;
    private final SchedulerClient scheduler;
    private final Locks locks;
    private final AuditTrail audit;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Runs(
            RunRepository runs,
            RunWorker worker,
            FactStores stores,
            SchedulerClient scheduler,
            Locks locks,
            AuditTrail audit,
            TransactionTemplate transaction,
            Clock clock) {
        this.runs = runs;
        this.worker = worker;
        this.stores = stores;
        this.scheduler = scheduler;
        this.locks = locks;
        this.audit = audit;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** Starts a run in the background and gives its id, or that of the month's run already under way. */
    @Transactional
    public long start(ActivityKind activity, GasMonth month, String actor) {
        return schedule(open(new BillingRun(activity, month, clock.instant(), actor)));
    }

    /** The same, where nobody asked for it. */
    @Transactional
    void startAfterUpgrade(ActivityKind activity, GasMonth month, String build) {
        schedule(open(BillingRun.afterUpgrade(activity, month, clock.instant(), build)));
    }

    /** Does a run on the caller's thread, for use while no job can be running. */
    public long runNow(ActivityKind activity, GasMonth month, String actor) {
        long id = requireNonNull(
                transaction.execute(status -> open(new BillingRun(activity, month, clock.instant(), actor))));
        worker.work(id);
        return id;
    }

    private long schedule(long id) {
        scheduler.scheduleIfNotExists(RunJob.TASK.instance(Long.toString(id)).scheduledTo(AT_ONCE));
        return id;
    }

    private long open(BillingRun run) {
        ActivityKind activity = run.activity();
        GasMonth month = run.month();
        stores.of(activity); // Refuses an activity that cannot be billed.
        locks.exclusive("run %s %s".formatted(activity.code(), month));
        Optional<BillingRun> underWay = runs.findLatest(activity, month).filter(BillingRun::isRunning);
        if (underWay.isPresent()) {
            return underWay.get().id();
        }
        audit.record(run.startedBy(), "audit.run-started", month, activity.series());
        return runs.save(run).id();
    }
}
