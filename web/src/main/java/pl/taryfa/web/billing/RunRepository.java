package pl.taryfa.web.billing;

import java.time.LocalDate;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.pages.NotFound;

interface RunRepository extends JpaRepository<BillingRun, Long> {

    Optional<BillingRun> findFirstByActivityAndMonthOrderByIdDesc(ActivityKind activity, LocalDate month);

    default Optional<BillingRun> findLatest(ActivityKind activity, GasMonth month) {
        return findFirstByActivityAndMonthOrderByIdDesc(activity, month.firstDate());
    }

    default BillingRun require(long id) {
        return findById(id).orElseThrow(NotFound::new);
    }
}
