package pl.taryfa.web.billing;

import java.util.Optional;
import java.util.Set;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.OwnActivities;

/** Before any handler of a run or a bill: one of another activity is not found. */
@ControllerAdvice(assignableTypes = {RunsController.class, DraftsController.class, BillsController.class})
class RunRights {
    private final RunRepository runs;
    private final BillRepository bills;

    RunRights(RunRepository runs, BillRepository bills) {
        this.runs = runs;
        this.bills = bills;
    }

    @ModelAttribute
    void requireOwnActivity(
            @PathVariable Optional<Long> runId,
            @PathVariable Optional<Long> billId,
            @OwnActivities Set<ActivityKind> own) {
        runId.or(() -> billId.map(bills::require).map(Bill::runId))
                .ifPresent(id -> NotFound.unless(own.contains(runs.require(id).activity())));
    }
}
