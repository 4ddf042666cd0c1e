package pl.taryfa.web.billing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.LineDecision;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.testing.ApplicationTest;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Fa3Schema;

/** Four contracts, UP-1 to UP-4, with the operator's published overrun examples for March 2026. */
public abstract class BillingTest extends ApplicationTest {

    protected static final String BOOKINGS = "booking,contract,point,product,basis,from,to,capacity_kwh_h";

    @Autowired
    Runs runs;

    @Autowired
    RunRepository runRepository;

    @Autowired
    Reviews reviews;

    @Autowired
    Drafts drafts;

    @Autowired
    ControlsStore controls;

    @Autowired
    DoubtDecisions doubts;

    @Autowired
    InvoiceArchive archive;

    @Autowired
    TariffStore tariffs;

    @BeforeEach
    protected void uploadTheFirstFacts() throws IOException {
        save(Case.named("published-overruns").files());
        withoutSecondApproval();
    }

    protected void withoutSecondApproval() {
        controls.save(new Controls(false, 30, Money.of("1000000")), "admin");
    }

    /** Starts a run as a clerk does, and waits for its background job. */
    long run(String month) {
        long id = runs.start(ActivityKind.TRANSMISSION, GasMonth.parse(month), CLERK);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !runRepository.require(id).isRunning());
        return id;
    }

    /** The same on this thread, which spares the wait for the job. */
    protected long runNow(String month) {
        return runs.runNow(ActivityKind.TRANSMISSION, GasMonth.parse(month), CLERK);
    }

    /** Runs a month, confirms what is in doubt, releases what is held and issues every draft. Says how many documents that made. */
    protected int bill(String month) {
        return bill(ActivityKind.TRANSMISSION, month);
    }

    protected int bill(ActivityKind activity, String month) {
        long run = runs.runNow(activity, GasMonth.parse(month), CLERK);
        reviews.ofRun(run).rows().forEach(row -> confirmDoubts(row.bill()));
        reviews.ofRun(run).rows().stream()
                .filter(BillRow::isHeld)
                .forEach(row -> drafts.release(row.bill().id(), "Checked", CLERK));
        return drafts.issueAll(run, CLERK);
    }

    void confirmDoubts(Bill bill) {
        long standing = bill.id();
        for (BillDoubt doubt : bill.doubts()) {
            if (doubt.holdsDraft()) {
                standing = doubts.decide(
                        standing, doubt.id().toString(), LineDecision.Outcome.CONFIRMED, "Checked", CLERK);
            }
        }
    }

    protected void addTariff(String content) {
        assertThat(tariffs.add("tariff.csv", content.getBytes(UTF_8), new Findings(), "admin"))
                .isPresent();
    }

    /** A contract's FA(3) documents for a month as they were stored, the earliest first. */
    protected List<byte[]> xmlOf(String contract, String month) {
        return jdbc.sql(
                        "select content from invoice_xml join invoice on id = invoice_id where contract = ? and month = ? order by id")
                .params(contract, GasMonth.parse(month).firstDate())
                .query((row, number) -> row.getBytes(1))
                .list();
    }

    /** Every stored document passes the FA(3) schema, if that is at hand. */
    protected void requireSoundXml() throws Exception {
        if (System.getenv(Fa3Schema.SETTING) != null) {
            for (byte[] xml : jdbc.sql("select content from invoice_xml")
                    .query((row, number) -> row.getBytes(1))
                    .list()) {
                assertThat(Fa3Schema.objection(xml)).isEmpty();
            }
        }
    }

    List<BillState> states(long runId) {
        return reviews.ofRun(runId).rows().stream().map(BillRow::state).toList();
    }

    long billOf(long runId, int contractNumber) {
        return reviews.ofRun(runId).rows().get(contractNumber - 1).bill().id();
    }

    /** Each as its contract, its net amount and its reasons. */
    protected List<String> corrections() {
        return column(
                "select concat_ws(' ', contract, net_change, reasons) from invoice where kind = 'CORRECTION' order by id");
    }

    List<String> invoiceNumbers() {
        return column("select number from invoice order by id");
    }
}
