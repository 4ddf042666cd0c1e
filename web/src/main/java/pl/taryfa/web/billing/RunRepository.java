package pl.taryfa.web.billing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.pages.NotFound;

interface RunRepository extends JpaRepository<BillingRun, Long> {

    Optional<BillingRun> findFirstByActivityAndMonthOrderByIdDesc(ActivityKind activity, LocalDate month);

    Page<BillingRun> findByActivityIn(Set<ActivityKind> activities, Pageable page);

    @Query("select max(id) from BillingRun group by activity, month")
    Set<Long> findLatestIds();

    /** The latest run of each billed month that some build has not priced yet, the latest month first. */
    @Query(nativeQuery = true, value = """
            select * from (select distinct on (activity, month) * from billing_run order by activity, month, id desc) run
            where (build <> :build or after_upgrade and status = 'RUNNING')
                and exists (select from invoice where (invoice.activity, invoice.month) = (run.activity, run.month))
            order by month desc, activity
            """)
    List<BillingRun> findBilledAndNotPricedBy(String build);

    /** The latest runs in which a new build prices a billed line differently, the latest month first. */
    @Query("""
            from BillingRun run
            where activity in :activities
                and id in (select runId from Bill where upgradeDifference is not null)
                and not exists (from BillingRun later where later.activity = run.activity and later.month = run.month and later.id > run.id)
            order by month desc, activity
            """)
    List<BillingRun> findRepricedByUpgrade(Set<ActivityKind> activities);

    default Optional<BillingRun> findLatest(ActivityKind activity, GasMonth month) {
        return findFirstByActivityAndMonthOrderByIdDesc(activity, month.firstDate());
    }

    default BillingRun require(long id) {
        return findById(id).orElseThrow(NotFound::new);
    }
}
