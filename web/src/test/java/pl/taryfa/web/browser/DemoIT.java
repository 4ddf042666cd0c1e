package pl.taryfa.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import pl.taryfa.web.demo.Demo;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Command;
import pl.taryfa.web.testing.Documents;
import pl.taryfa.web.testing.FilledDemo;
import pl.taryfa.web.testing.Program;

/** The demo as a visitor meets it. The tests share one demo, and run in order since each leaves its mark. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DemoIT extends InTheDemo {

    @Test
    @Order(1)
    void marchIsLeftToBillAndOneContractIsParked() {
        assertThat(demo.out()).contains("login: clerk", "password: " + Demo.PASSWORD);
        Visitor clerk = as("clerk");
        assertThat(clerk.text()).contains("Its clock shows 2026-04-01 08:");

        clerk.run("2026-03");
        assertThat(clerk.text())
                .contains(
                        "Parked: 1 Held for review: 1 Drafts: 3",
                        "date of signing, 2026-12-02, is after the billed month");
        APIResponse progress = clerk.page().request().get(clerk.page().url() + "/progress");
        assertThat(progress.text()).contains("<progress", "max=\"5\"", "value=\"5\"");
        assertThat(progress.headers()).containsEntry("hx-refresh", "true");
        clerk.follow("Issue the drafts (3)");
        clerk.requireSoundPage();
        clerk.press("Confirm and issue");
        assertThat(clerk.text())
                .contains(
                        "Documents issued: 3.",
                        "PRZ/2026/00009",
                        "PRZ/2026/00011",
                        "By 2026-04-04 Days left: 3 Contracts invoiced: 3 of 5",
                        "By 2026-04-28");

        releaseAndIssue(clerk, "UP/2025/04", "<b>More</b> capacity");
        assertThat(clerk.text()).contains("Issued: PRZ/2026/00012.", "clerk: <b>More</b> capacity");
        assertThat(invoicesOf("customer").text())
                .contains("PRZ/2026/00009 Invoice March 2026 UP/2024/01 2026-04-01 2026-04-15")
                .doesNotContain("UP/2024/02");
    }

    @Test
    @Order(2)
    void aGapHoldsTheSecondStageUntilItIsEstimatedInItsForm() throws IOException {
        Visitor clerk = as("clerk");
        clerk.follow("Month close");
        clerk.runAgain();
        assertThat(clerk.text()).contains("Waiting for data: 1", "(900302) 2026-03-23, hour 2 2026-03-23, hour 7 6");

        clerk.follow("Estimate or waive");
        clerk.choose("Method", "comparable");
        clerk.page().getByLabel("Reason").fill("The meter failed");
        clerk.press("Save");
        assertThat(clerk.text()).contains("Nothing was saved");
        clerk.requireSoundPage();
        clerk.page().locator("[aria-invalid=true]").fill("2026-03-16 07:00");
        clerk.press("Save");
        assertThat(clerk.text()).contains("The row is saved", "The meter failed");

        clerk.follow("Month close");
        assertThat(clerk.text()).contains("Every booked hour has a reading", "Run the month again");
        clerk.runAgain();
        assertThat(clerk.text()).doesNotContain("Waiting for data");
        releaseAndIssue(clerk, "UP/2024/01", "Two overruns");

        Visitor customer = invoicesOf("customer");
        customer.follow("PRZ-KOR/2026/");
        assertThat(customer.text()).contains("Corrects PRZ/2026/00009 of 2026-04-01", "Second stage", "Before, net zł");
        customer.requireSoundPage();
        assertThat(Documents.pdfText(customer.download("Correction (PDF)"))).contains("Month before", "Month after");
    }

    @Test
    @Order(2)
    void aFormThatAColleagueHasOvertakenAsksBeforeItUndoesTheirChange() {
        List<Visitor> clerks = List.of(as("clerk"), as("clerk2"));
        for (Visitor clerk : clerks) {
            clerk.page().navigate("/office/data/services");
            clerk.follow("Change");
        }
        clerks.get(0).choose("Cancelled", "yes");
        clerks.get(0).press("Save");
        Visitor late = clerks.get(1);
        late.page().getByLabel("Description").fill("<i>Checked</i>");
        late.press("Save");

        assertThat(late.text()).contains("Nothing is saved yet", "Cancelled: the stored value is yes");
        late.requireSoundPage();
        late.press("Save all the same");
        assertThat(late.text()).contains("The row is saved", "<i>Checked</i>");
    }

    @Test
    @Order(2)
    void aCustomerSeesAndDownloadsItsOwnPointsAndNoOthers() throws IOException {
        Visitor customer = as("customer");
        customer.follow("Points");
        byte[] quantities = customer.download("Daily quantities and imbalance (XLSX)");
        assertThat(Documents.sheetRows(quantities, 1))
                .hasSize(31)
                .extracting(day -> day.getCell(5).asNumber().intValueExact())
                .contains(-38_000, 52_500);

        customer.follow("900101");
        assertThat(customer.page().locator("#flow-chart .u-legend").innerText())
                .contains("Flow", "Capacity", "Restriction", "Station limit", "Overrun");
        assertThat(customer.page().locator("#days .overrun").innerText()).contains("2026-03-09");

        assertThat(as("clerk").statusOf(customer.page().url().replace("/portal/", "/office/")))
                .isEqualTo(200);
        Visitor other = as("customer2");
        for (String page : List.of("", "/point", "/quantities")) {
            String address = "/portal/points%s?contract=UP/2024/01&point=900101&month=2026-03".formatted(page);
            assertThat(customer.statusOf(address)).isEqualTo(200);
            assertThat(other.statusOf(address)).isEqualTo(404);
        }
    }

    @Test
    @Order(3)
    void everyPageIsCompleteAndAccessibleInBothLanguagesAndFitsAPhone() throws IOException {
        var crawl = new Crawl();
        Visitor stranger = chromium.visit(demo.address());
        stranger.page().navigate("/login");

        crawl.from(stranger);
        for (String login : List.of("clerk", "customer2", "admin")) {
            crawl.from(as(login));
        }

        as("clerk").requireSoundInBothLanguages("/office/search?search=2026");
        assertThat(crawl.kinds())
                .contains(
                        "/calculator?activity=storage",
                        "/office/runs/bills/N",
                        "/office/outbox/N",
                        "/office/orders?format=xlsx",
                        "/portal/orders/new?held=",
                        "/admin/tariffs/vat");
    }

    @Test
    @Order(4)
    void anUploadedMonthGivesTheCommandsLinesAndIsIssuedOnceTheClockHasPassedIt() throws IOException {
        Case example = Case.extra().map(Case::new).orElse(Case.named("transmission-2027"));
        Visitor clerk = as("clerk");
        // Left open, these would earn a credit in every later month.
        for (String number : List.of("REK/2026/00005", "REK/2026/00006")) {
            clerk.page().navigate("/office/cases/record?number=" + number);
            assertThat(clerk.statusOfPost("/office/cases/steps/withdraw?number=" + number))
                    .isEqualTo(302);
        }
        clerk.upload(example.paths());
        clerk.press("Save the data");
        clerk.run(example.month());

        String lines = new String(clerk.download("All lines (CSV)"), UTF_8);

        assertThat(lines)
                .isEqualTo("\uFEFF"
                        + Command.run("calculate", example.folder(), "--month", example.month())
                                .out());
        assertThat(Case.totals(lines.substring(1))).isEqualTo(example.expected());
        assertThat(clerk.text()).contains("This gas month has not ended").doesNotContain("Issue the drafts");

        Visitor admin = as("admin");
        admin.moveClock("2027-11-02");
        assertThat(admin.statusOfPost("/admin/clock?date=2026-05-01")).isEqualTo(302);
        clerk.page().reload();
        clerk.follow("Issue the drafts");
        clerk.press("Confirm and issue");
        assertThat(clerk.text()).contains("Its clock shows 2027-11-02 08:", "PRZ/2027/00001");
    }

    @Test
    @Order(5)
    void anAdminSwitchesSecondApprovalOn() {
        Visitor admin = as("admin");
        admin.follow("Controls");
        admin.page().getByLabel("A second person approves each draft").check();
        admin.press("Save");

        Visitor clerk = as("clerk");
        clerk.run("2026-04");
        assertThat(clerk.text()).contains("another clerk must approve").doesNotContain("Issue the drafts");
    }

    @Test
    @Order(6)
    void aRestartKeepsTheDataAndTheClockAndServeWillNotOpenThem() throws IOException {
        assertThat(demo.err()).doesNotContain("ERROR");
        demo.close();

        try (Program serve = FilledDemo.start(folder, Map.of(), "serve")) {
            assertThat(serve.exitCode()).isEqualTo(1);
            assertThat(serve.err()).contains("This database holds a demo").doesNotContain("\tat ");
        }
        demo = FilledDemo.start(folder, Map.of(), "demo");
        assertThat(invoicesOf("customer").text()).contains("Its clock shows 2027-11-02", "PRZ/2026/00009");
    }

    private static void releaseAndIssue(Visitor clerk, String contract, String why) {
        clerk.follow(contract);
        clerk.requireSoundPage();
        clerk.fill("Why the draft is right", why);
        clerk.press("Release the draft");
        clerk.follow("Issue");
        clerk.press("Confirm and issue");
    }
}
