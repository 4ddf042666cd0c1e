package pl.taryfa.web.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.money.Money;

class ControlsTest extends BillingTest {
    private static final String SECOND_CLERK = "second-clerk";

    @Test
    void byDefaultADraftNeedsTheApprovalOfSomeoneWhoDidNotStartItsRun() {
        jdbc.sql("delete from billing_controls").update();
        long run = runNow("2026-03");
        long first = billOf(run, 1);

        assertThat(drafts.issueAll(run, CLERK)).isZero();
        assertThatThrownBy(() -> drafts.issue(first, SECOND_CLERK)).hasMessageStartingWith("bill.needs-approval");
        assertThatThrownBy(() -> drafts.approve(run, bill -> true, CLERK)).hasMessageStartingWith("bill.own-run");

        assertThat(drafts.approve(run, bill -> bill == first, SECOND_CLERK)).isOne();
        assertThat(drafts.issueAll(run, CLERK)).isOne();
        assertThat(reviews.ofBill(first).row().decisions())
                .extracting(Decision::step, Decision::decidedBy)
                .containsExactly(tuple(Decision.Step.APPROVED, SECOND_CLERK), tuple(Decision.Step.ISSUED, CLERK));
    }

    @Test
    void anApprovalLapsesWhenItsMonthsDataChangesAndNotWhenAnothersDoes() {
        controls.save(new Controls(true, 30, Money.of("1000000")), "admin");
        long run = runNow("2026-03");
        drafts.approve(run, bill -> true, SECOND_CLERK);

        save(file("bookings.csv", BOOKINGS, "PP-10,UP-1,300001,daily,firm,2026-04-02,2026-04-02,5"));
        assertThat(drafts.issue(billOf(run, 2), CLERK)).hasSize(1);
        save(file("bookings.csv", BOOKINGS, "PP-10,UP-1,300001,daily,firm,2026-03-02,2026-03-02,5"));

        assertThatThrownBy(() -> drafts.issueAll(run, CLERK)).hasMessageStartingWith("run.facts-changed");
        assertThat(states(runNow("2026-03"))).containsOnly(BillState.TO_APPROVE);
    }

    /** February cost 2558.98 zł. March costs 2829.34 zł, and 3536.68 zł more for each monthly 1000 kWh/h. */
    @ParameterizedTest
    @CsvSource({"30, 1000, HELD", "150, 1000, DRAFT", "30, 4000, DRAFT"})
    void aDraftIsHeldIfItDiffersFromLastMonthByBothTheShareAndTheAmount(
            int percent, String minimum, BillState expected) {
        controls.save(new Controls(false, percent, Money.of(minimum)), "admin");

        assertThat(states(runMarchWithMoreCapacity()))
                .containsExactly(BillState.DRAFT, BillState.DRAFT, BillState.DRAFT, expected);
    }

    @Test
    void aHeldDraftIsNeitherApprovedNorIssuedUntilAClerkSaysWhyItIsRight() {
        long run = runMarchHeld();
        long held = billOf(run, 4);

        assertThat(drafts.approve(run, bill -> true, SECOND_CLERK)).isEqualTo(3);
        assertThatThrownBy(() -> drafts.issue(held, CLERK)).hasMessageStartingWith("bill.needs-review");
        assertThatThrownBy(() -> drafts.release(held, " ", CLERK)).hasMessageStartingWith("bill.note-missing");
        drafts.release(held, "A new boiler", CLERK);

        assertThat(states(run)).endsWith(BillState.TO_APPROVE);
    }

    @Test
    void withNoLastMonthACorrectionIsSetAgainstWhatItCorrects() {
        controls.save(Controls.DEFAULT.withoutSecondApproval(), "admin");
        bill("2026-03");

        assertThat(reviews.ofRun(runNow("2026-03")).rows())
                .extracting(BillRow::isHeld)
                .containsExactly(true, true, false, true);
    }

    private long runMarchHeld() {
        controls.save(Controls.DEFAULT.withoutSecondApproval(), "admin");
        long run = runMarchWithMoreCapacity();
        controls.save(Controls.DEFAULT, "admin");
        return run;
    }

    private long runMarchWithMoreCapacity() {
        bill("2026-02");
        save(file("bookings.csv", BOOKINGS, "PP-10,UP-4,300004,monthly,firm,2026-03-01,2026-03-31,1000"));
        return runNow("2026-03");
    }
}
