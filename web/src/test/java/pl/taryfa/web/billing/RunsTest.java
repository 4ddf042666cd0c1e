package pl.taryfa.web.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.web.billing.BillState.DRAFT;
import static pl.taryfa.web.billing.BillState.INVOICED;
import static pl.taryfa.web.billing.BillState.NO_INVOICE;
import static pl.taryfa.web.billing.BillState.PARKED;

import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Command;

class RunsTest extends BillingTest {

    @Autowired
    RunWorker worker;

    @Autowired
    TransactionTemplate transaction;

    @ParameterizedTest
    @MethodSource("pl.taryfa.web.testing.Case#all")
    void aRunStoresExactlyTheLinesThatTheCommandPrints(Case example) throws IOException {
        startEmptyOnTheFirstOfApril();
        save(example.files());
        var stored = new StringWriter();

        Map<String, List<Charge>> charges = new LinkedHashMap<>();
        for (ActivityKind activity : ActivityKind.all()) {
            charges.putAll(reviews.chargesByContract(runs.runNow(activity, GasMonth.parse(example.month()), CLERK)));
        }
        ChargesCsv.write(charges, Language.ENGLISH, stored);

        assertThat(stored)
                .hasToString(Command.run("calculate", example.folder(), "--month", example.month())
                        .out());
    }

    @Test
    void overrunsAreWorkedOutButStayOffTheBasicInvoice() {
        BillReview fourth = reviews.ofBill(billOf(run("2026-03"), 4));

        assertThat(fourth.drafts().get(0).billed().net()).isEqualTo(Money.of("2829.34"));
        assertThat(fourth.row().bill().secondStageNet()).isEqualTo(Money.of("33952.13"));
    }

    @Test
    void aContractThatCannotBeBilledIsParkedWithItsReasonWhileTheOthersGoOn() {
        save(file("contracts.csv", "contract,customer,activity,signed", "UP-2,K2,transmission,2026-11-29"));

        long run = run("2026-03");

        assertThat(states(run)).containsExactly(DRAFT, PARKED, DRAFT, DRAFT);
        assertThat(reviews.ofBill(billOf(run, 2)).row().bill().reasons())
                .containsExactly(Text.of("invoice.signed-later", "2026-11-29", "2026-03"));
        assertThatThrownBy(() -> drafts.issue(billOf(run, 2), CLERK)).hasMessageStartingWith("bill.no-draft");
        assertThat(drafts.issueAll(run, CLERK)).isEqualTo(3);
    }

    @Test
    void aVirtualPointThatIsStoredUnderABookingParksOnlyItsContract() {
        jdbc.sql("update transmission_point set kind = 'VIRTUAL' where code = '300001'")
                .update();

        assertThat(states(run("2026-03"))).containsExactly(PARKED, DRAFT, DRAFT, DRAFT);
    }

    @Test
    void aMonthWithoutATariffParksEveryContractThatHasBookingsInIt() {
        assertThat(states(run("2025-12"))).containsExactly(PARKED, PARKED, NO_INVOICE, PARKED);
    }

    @Test
    void aRerunWithNothingNewBillsNothing() {
        bill("2026-03");
        bill("2026-03");

        long again = run("2026-03");

        assertThat(states(again)).containsOnly(INVOICED);
        assertThat(drafts.issueAll(again, CLERK)).isZero();
        assertThat(invoiceNumbers()).hasSize(8);
    }

    @Test
    void anOldDraftIsNotShownAsTheInvoiceThatLaterDataGave() {
        long old = run("2026-03");
        save(file("contracts.csv", "contract,customer,activity,signed", "UP-1,K2,transmission,2024-11-29"));
        drafts.issueAll(run("2026-03"), CLERK);

        assertThat(states(old)).containsOnly(BillState.OVERTAKEN);
        assertThatThrownBy(() -> drafts.issue(billOf(old, 1), CLERK)).hasMessageStartingWith("bill.no-draft");
    }

    @Test
    void anAmountTooLargeToStoreOrReverseChargeAtHomeParksOnlyItsContract() {
        save(
                file(
                        "bookings.csv",
                        BOOKINGS + ",premium_gr",
                        "PP-10,UP-1,300001,monthly,firm,2026-03-01,2026-03-31,999999999999,20"),
                file(
                        "contracts.csv",
                        "contract,customer,activity,signed,vat",
                        "UP-2,K2,transmission,2024-11-29,np II"));

        assertThat(states(run("2026-03"))).containsExactly(PARKED, PARKED, DRAFT, DRAFT);
    }

    @Test
    void aRunThatWasCutShortStartsOverWithoutDoublingAnything() {
        long run = run("2026-03");
        jdbc.sql("update billing_run set status = 'RUNNING'").update();

        worker.work(run);

        assertThat(states(run)).containsExactly(DRAFT, DRAFT, DRAFT, DRAFT);
    }

    @Test
    void aRunThatFailsSaysSoAndItsDraftsCannotBeIssued() {
        jdbc.sql("alter table bill add constraint sabotage check (contract <> 'UP-3')")
                .update();
        long run;
        try {
            run = run("2026-03");
        } finally {
            jdbc.sql("alter table bill drop constraint sabotage").update();
        }
        long failed = run;

        assertThat(runRepository.require(failed).status()).isEqualTo(BillingRun.Status.FAILED);
        assertThatThrownBy(() -> drafts.issueAll(failed, CLERK)).hasMessageStartingWith("run.unfinished");
        assertThat(states(run("2026-03"))).containsOnly(DRAFT);
    }

    @Test
    void startingAMonthThatIsUnderWayJoinsItsRunAndTheJobSharesTheTransaction() {
        transaction.executeWithoutResult(status -> {
            long first = runs.start(ActivityKind.TRANSMISSION, GasMonth.parse("2026-03"), CLERK);
            assertThat(runs.start(ActivityKind.TRANSMISSION, GasMonth.parse("2026-03"), CLERK))
                    .isEqualTo(first);
            assertThat(column("select task_instance from scheduled_tasks where not picked"))
                    .containsExactly(Long.toString(first));
            status.setRollbackOnly();
        });

        assertThat(column("select task_instance from scheduled_tasks where not picked"))
                .isEmpty();
    }
}
