package pl.taryfa.web.billing;

import java.time.LocalDate;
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

    default Optional<BillingRun> findLatest(ActivityKind activity, GasMonth month) {
        return findFirstByActivityAndMonthOrderByIdDesc(activity, month.firstDate());
    }

    default BillingRun require(long id) {
        return findById(id).orElseThrow(NotFound::new);
    }
}
