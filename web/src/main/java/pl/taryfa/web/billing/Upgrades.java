package pl.taryfa.web.billing;

import java.util.List;
import java.util.Set;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.database.Locks;

/**
 * After an upgrade, runs each billed month again, so that a clerk sees which now price differently. The months go one at a
 * time, the latest first. Their drafts are held for review, and nothing is issued.
 */
@Service
class Upgrades {

    /** Who is said to have started such a run. No account can have this login. */
    static final String ACTOR = "(Taryfa)";

    private final RunRepository repository;
    private final Runs runs;
    private final Build build;
    private final Locks locks;

    Upgrades(RunRepository repository, Runs runs, Build build, Locks locks) {
        this.repository = repository;
        this.runs = runs;
        this.build = build;
        this.locks = locks;
    }

    /** Called at start-up and as each of these runs ends. A month whose run is under way is left to that run. */
    @Transactional
    @EventListener(ApplicationReadyEvent.class)
    void runNextMonth() {
        locks.exclusive("upgrade");
        List<BillingRun> waiting = repository.findBilledAndNotPricedBy(build.id());
        if (waiting.stream().noneMatch(run -> run.isAfterUpgrade() && run.isRunning())) {
            waiting.stream()
                    .filter(run -> !run.isRunning())
                    .findFirst()
                    .ifPresent(run -> runs.startAfterUpgrade(run.activity(), run.month(), build.id()));
        }
    }

    /** How many billed months of some activities this build has still to price. */
    long monthsToGo(Set<ActivityKind> activities) {
        return repository.findBilledAndNotPricedBy(build.id()).stream()
                .filter(run -> activities.contains(run.activity()))
                .count();
    }
}
