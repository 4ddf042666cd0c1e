package pl.taryfa.web.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.common.charge.LineDecision.Outcome.CONFIRMED;
import static pl.taryfa.common.charge.LineDecision.Outcome.EXCLUDED;
import static pl.taryfa.web.billing.BillState.DRAFT;
import static pl.taryfa.web.billing.BillState.HELD;
import static pl.taryfa.web.billing.BillState.INVOICED;
import static pl.taryfa.web.billing.BillState.TO_APPROVE;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.LineDecision;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Client;
import tools.jackson.databind.JsonNode;

/** In January 2027 the readings put the credits of UP-1 (78 600.00 zł) and UP-2 (39 300.00 zł) in doubt. */
class DoubtsTest extends BillingTest {
    private static final String JANUARY = "2027-01";

    @Override
    @BeforeEach
    protected void uploadTheFirstFacts() throws IOException {
        time.set("2027-02-02T08:00:00Z");
        save(Case.byChoice("credit-without-shortfall").files());
        withoutSecondApproval();
    }

    @Test
    void theBasicInvoiceGoesAheadAndTheDraftWithTheCreditWaitsForADecision() {
        assertThat(drafts.issueAll(runNow(JANUARY), CLERK)).isEqualTo(3);

        long run = runNow(JANUARY);

        assertThat(states(run)).containsExactly(HELD, HELD, INVOICED);
        assertThat(drafts.issueAll(run, CLERK)).isZero();
        assertThatThrownBy(() -> drafts.release(billOf(run, 1), "Looks right", CLERK))
                .hasMessageStartingWith("bill.needs-decision");
        assertThatThrownBy(() -> drafts.issue(billOf(run, 1), CLERK)).hasMessageStartingWith("bill.needs-decision");
    }

    @Test
    void oneStepConfirmsOrExcludesItAndLaterRunsKeepTheDecision() {
        long run = secondStage();

        decide(billOf(run, 1), EXCLUDED, CLERK);
        decide(billOf(run, 2), CONFIRMED, CLERK);

        assertThat(states(run)).containsExactly(INVOICED, DRAFT, INVOICED);
        assertThat(states(runNow(JANUARY))).containsExactly(INVOICED, DRAFT, INVOICED);
        assertThat(bill(JANUARY)).isEqualTo(1);
        assertThat(corrections()).containsExactly("UP-2 -39300.00 {SECOND_STAGE}");
    }

    @Test
    void otherDraftsKeepTheirApprovalAndWhoeverDecidedCannotApprove() {
        long run = secondStage();
        controls.save(new Controls(true, 30, Money.of("1000000")), "admin");
        decide(billOf(run, 1), CONFIRMED, "second");
        assertThatThrownBy(() -> drafts.approve(run, bill -> true, "second")).hasMessageStartingWith("bill.own-run");
        assertThat(drafts.approve(run, bill -> true, CLERK)).isEqualTo(1);

        decide(billOf(run, 2), CONFIRMED, CLERK);

        assertThat(states(run)).containsExactly(DRAFT, TO_APPROVE, INVOICED);
        assertThat(drafts.issueAll(run, CLERK)).isEqualTo(1);
    }

    @Test
    void aLaterDecisionByAColleagueDoesNotLetTheFirstClerkApprove() {
        long run = secondStage();
        controls.save(new Controls(true, 30, Money.of("1000000")), "admin");

        decide(decide(billOf(run, 1), EXCLUDED, CLERK), CONFIRMED, "second");

        assertThatThrownBy(() -> drafts.approve(run, bill -> true, CLERK)).hasMessageStartingWith("bill.own-run");
        assertThat(drafts.approve(run, bill -> true, "third")).isEqualTo(1);
    }

    @Test
    void aChangedMindTakesTheOldDraftOutOfReachAndAfterIssueGivesACorrectionThatSaysWhy() {
        long run = secondStage();
        long confirmed = decide(billOf(run, 2), CONFIRMED, CLERK);
        long excluded = decide(confirmed, EXCLUDED, CLERK);
        assertThatThrownBy(() -> drafts.issue(confirmed, CLERK)).hasMessageStartingWith("bill.replaced");
        long again = decide(excluded, CONFIRMED, CLERK);
        drafts.issue(again, CLERK);

        drafts.issue(decide(again, EXCLUDED, CLERK), CLERK);

        assertThat(corrections()).containsExactly("UP-2 -39300.00 {SECOND_STAGE}", "UP-2 39300.00 {DOUBT_DECIDED}");
    }

    @Test
    void ofTwoClerksWhoDecideAtOnceOnlyOneDoes() throws Exception {
        long bill = billOf(secondStage(), 1);

        List<String> outcomes = atOnce(Stream.of(CONFIRMED, EXCLUDED)
                .<Callable<String>>map(outcome -> () -> {
                    try {
                        decide(bill, outcome, outcome.code());
                        return "decided";
                    } catch (Refusal refusal) {
                        return refusal.reason().key();
                    }
                })
                .toList());

        assertThat(outcomes).containsExactlyInAnyOrder("decided", "bill.replaced");
        assertThat(column("select count(*) from superseded_fact where fact_table = 'fact_line_decisions'"))
                .containsExactly("0");
    }

    @Test
    void aDecisionLapsesWhenTheAmountChangesAndNoneIsTakenOnStaleData() {
        long run = secondStage();
        decide(billOf(run, 2), EXCLUDED, CLERK);

        save(file(
                "restrictions.csv",
                "contract,point,from,to,allowed_kwh_h,cause,notified",
                "UP-2,301,2027-01-10 06:00,2027-01-20 06:00,40000,works,yes"));

        assertThatThrownBy(() -> decide(billOf(run, 1), EXCLUDED, CLERK)).hasMessageStartingWith("run.facts-changed");
        assertThat(states(runNow(JANUARY))).containsExactly(HELD, HELD, INVOICED);
    }

    @Test
    void aDecisionNeedsAReasonAndAProgramCanMakeOne() {
        long run = secondStage();
        Client program = users().clerk("second").program();
        JsonNode bill = program.get("/api/v1/runs/%d/bills".formatted(run))
                .json()
                .get("items")
                .get(0);
        String address =
                "/api/v1/runs/%d/bills/%d/doubts".formatted(run, bill.get("id").asLong());
        String body = "{'doubt': '%s', 'decision': 'excluded', 'reason': 'WHY'}"
                .formatted(bill.get("doubts").get(0).get("id").asString());

        assertThat(program.post(address, body.replace("WHY", " ")).text()).contains("Say why the line is due");
        assertThat(program.post(address, body).require(200).json().get("state").asString())
                .isEqualTo("invoiced");
    }

    @ParameterizedTest
    @CsvSource({
        "STORAGE, storage-works-off-season, 3820000.00",
        "REGASIFICATION, lng-failure-and-extended-storage, 5302684.80"
    })
    void theOtherActivitiesHoldTheirOneInvoiceUntilItIsDecided(ActivityKind activity, String example, String net) {
        startEmptyOnTheFirstOfApril();
        save(Case.byChoice(example).files());
        withoutSecondApproval();
        long run = runs.runNow(activity, GasMonth.parse("2026-01"), CLERK);
        assertThat(states(run)).containsExactly(HELD);

        drafts.issue(decide(billOf(run, 1), EXCLUDED, CLERK), CLERK);

        assertThat(column("select net from invoice")).containsExactly(net);
    }

    private long secondStage() {
        bill(JANUARY);
        return runNow(JANUARY);
    }

    private long decide(long billId, LineDecision.Outcome outcome, String clerk) {
        String doubt = reviews.ofOneBill(billId)
                .rows()
                .get(0)
                .bill()
                .doubts()
                .get(0)
                .id()
                .toString();
        return doubts.decide(billId, doubt, outcome, "Asked the dispatcher", clerk);
    }
}
