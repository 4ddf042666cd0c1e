package pl.taryfa.web.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static pl.taryfa.web.billing.BillState.HELD;
import static pl.taryfa.web.billing.BillState.INVOICED;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.testing.Client;

/**
 * An older build is played by changing a reading behind the application's back, so that the same revision of the facts gives
 * another amount. UP-1's overrun of 200 kWh/h in March costs 16.976064 zł for each kWh/h.
 */
class UpgradesTest extends BillingTest {
    private static final String MARCH = "2026-03";

    @Autowired
    Upgrades upgrades;

    @Test
    void aDraftThatAnotherBuildPricedIsNotIssuedUntilItIsPricedAgain() {
        long old = runNow(MARCH);
        assertThat(runRepository.require(old).build()).matches("[0-9a-f]{12}");

        upgrade();

        assertThatThrownBy(() -> drafts.issueAll(old, CLERK)).hasMessageStartingWith("run.other-build");
        assertThatThrownBy(() -> drafts.issue(billOf(old, 1), CLERK)).hasMessageStartingWith("run.other-build");
        assertThat(column("select count(*) from billing_run"))
                .as("a month with no documents is left alone")
                .containsExactly("1");
        assertThat(drafts.issueAll(runNow(MARCH), CLERK)).isEqualTo(4);
    }

    @Test
    void everyBilledMonthIsPricedAgainOnceAndNothingIsIssuedUnasked() {
        bill("2026-02");
        billBothStages();
        List<String> issued = invoiceNumbers();
        lowerThePeakUnseen();

        upgrade();
        upgrades.runNextMonth();

        assertThat(column("select month from billing_run where after_upgrade order by id"))
                .containsExactly("2026-03-01", "2026-02-01");
        assertThat(states(latestOfMarch())).containsExactly(HELD, INVOICED, INVOICED, INVOICED);
        assertThat(drafts.issueAll(latestOfMarch(), CLERK)).isZero();
        assertThat(invoiceNumbers()).isEqualTo(issued);
        Client clerk = users().clerk("second");
        assertThat(clerk.get("/office/home").text()).contains(RunReview.UPGRADE_PAGE);
        assertThat(clerk.get(RunReview.UPGRADE_PAGE).text())
                .contains("UP-1", "697.60")
                .doesNotContain("UP-2", "February");
        assertThat(users().clerk("other", ActivityKind.STORAGE)
                        .get(RunReview.UPGRADE_PAGE)
                        .text())
                .doesNotContain("UP-1");
    }

    @Test
    void theCorrectionGivesItsTrueReasonEvenAfterMoreRunsAndOtherData() {
        billBothStages();
        lowerThePeakUnseen();
        upgrade();
        runNow(MARCH);
        saveReading("UP-2,300002,2026-03-15,1,1900");

        bill(MARCH);

        assertThat(corrections()).endsWith("UP-1 -1697.60 {CALCULATION_CORRECTED}", "UP-2 1697.61 {NEW_DATA}");
        assertThat(reviews.repricedByUpgrade(ActivityKind.all())).isEmpty();
        saveReading("UP-1,300001,2026-03-20,1,1200");
        bill(MARCH);
        assertThat(corrections()).endsWith("UP-1 1697.60 {NEW_DATA}");
    }

    @Test
    void aLineThatDataMovesTooNamesBoth() {
        billBothStages();
        lowerThePeakUnseen();
        upgrade();
        saveReading("UP-1,300001,2026-03-20,1,1150");

        bill(MARCH);

        assertThat(corrections()).last().asString().endsWith("{NEW_DATA,CALCULATION_CORRECTED}");
    }

    @Test
    void whereDataCameBeforeTheUpgradeItClaimsNeitherCause() {
        billBothStages();
        saveReading("UP-1,300001,2026-03-20,1,1300");
        upgrade();
        assertThat(users().clerk("second").get(RunReview.UPGRADE_PAGE).text()).contains("The data has changed too");

        bill(MARCH);

        assertThat(corrections()).last().asString().endsWith("{RECALCULATED}");
    }

    @Test
    void aSecondStageThatWasStillToComeIsNoCorrectionOfAMistake() {
        bill(MARCH);
        lowerThePeakUnseen();
        upgrade();

        assertThat(reviews.repricedByUpgrade(ActivityKind.all())).isEmpty();
        assertThat(states(latestOfMarch())).containsOnly(HELD);
        bill(MARCH);
        assertThat(corrections()).hasSize(4).allMatch(correction -> correction.endsWith("{SECOND_STAGE}"));
    }

    @Test
    void whoeverReleasesADraftThatNobodyAskedForCannotApproveIt() {
        billBothStages();
        lowerThePeakUnseen();
        controls.save(Controls.DEFAULT, "admin");
        upgrade();
        long run = latestOfMarch();

        drafts.release(billOf(run, 1), "The rule was wrong", CLERK);

        assertThatThrownBy(() -> drafts.approve(run, bill -> true, CLERK)).hasMessageStartingWith("bill.own-run");
        assertThat(drafts.approve(run, bill -> true, "second")).isEqualTo(1);
        assertThat(drafts.issueAll(run, CLERK)).isEqualTo(1);
    }

    private void billBothStages() {
        bill(MARCH);
        bill(MARCH);
    }

    private void lowerThePeakUnseen() {
        jdbc.sql(
                        "update transmission_metering set kwh = array_replace(kwh, 1200::bigint, 1100::bigint) where contract = 'UP-1' and gas_day = '2026-03-09'")
                .update();
    }

    private void saveReading(String row) {
        save(file("metering.csv", "contract,point,gas_day,hour,kwh", row));
    }

    private void upgrade() {
        jdbc.sql("update billing_run set build = ''").update();
        upgrades.runNextMonth();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> upgrades.monthsToGo(ActivityKind.all()) == 0
                        && column("select task_name from scheduled_tasks").isEmpty());
    }

    private long latestOfMarch() {
        return runRepository
                .findLatest(ActivityKind.TRANSMISSION, GasMonth.parse(MARCH))
                .orElseThrow()
                .id();
    }
}
