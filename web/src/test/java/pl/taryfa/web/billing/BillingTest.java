package pl.taryfa.web.billing;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.testing.ApplicationTest;
import pl.taryfa.web.testing.Case;

/** Four contracts, UP-1 to UP-4, with the operator's published overrun examples for March 2026. */
abstract class BillingTest extends ApplicationTest {

    static final String BOOKINGS = "booking,contract,point,product,basis,from,to,capacity_kwh_h";

    @Autowired
    Runs runs;

    @Autowired
    RunRepository runRepository;

    @Autowired
    Reviews reviews;

    @Autowired
    Drafts drafts;

    @BeforeEach
    void uploadFourContracts() {
        save(Case.named("published-overruns").files());
    }

    /** Starts a run as a clerk does, and waits for its background job. */
    long run(String month) {
        long id = runs.start(ActivityKind.TRANSMISSION, GasMonth.parse(month), CLERK);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !runRepository.require(id).isRunning());
        return id;
    }

    List<Bill.Outcome> states(long runId) {
        return reviews.ofRun(runId).rows().stream().map(BillRow::state).toList();
    }

    long billOf(long runId, int contractNumber) {
        return reviews.ofRun(runId).rows().get(contractNumber - 1).bill().id();
    }

    List<String> invoiceNumbers() {
        return column("select number from invoice order by id");
    }
}
