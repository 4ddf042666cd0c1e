package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl.taryfa.web.testing.Documents;

/** The LNG terminal and storage in the demo, each as its own clerk and its customer meet it. */
class TerminalAndStorageIT extends InTheDemo {
    private static final String MARCH = "2026-03";

    /** 6.7408 × 100 × 24 and 1.1501 × 2000; then 6.7408 × 50 × 2 back. */
    @Test
    void anLngContractGoesFromOrderToInvoiceToCorrection() throws IOException {
        Visitor clerk = withNewContract("lng-clerk", "UR/2026/09", "regasification");
        clerk.enter(
                "lng-orders",
                Map.of(
                        "order",
                        "ZR-901",
                        "contract",
                        "UR/2026/09",
                        "service",
                        "regasification",
                        "from",
                        "2026-03-10",
                        "to",
                        "2026-03-10",
                        "quantity",
                        "100"));
        clerk.enter("lng-days", Map.of("contract", "UR/2026/09", "gas_day", "2026-03-10", "sendout_kwh", "2000000"));
        assertThat(issue(clerk, "UR/2026/09")).contains("Issued: LNG/2026/00005");

        clerk.enter(
                "lng-restrictions",
                Map.of(
                        "contract",
                        "UR/2026/09",
                        "from",
                        "2026-03-10 08:00",
                        "to",
                        "2026-03-10 10:00",
                        "allowed_mwh_h",
                        "50",
                        "cause",
                        "failure"));
        assertThat(issue(clerk, "UR/2026/09")).contains("Issued: LNG-KOR/2026/00001");

        Visitor customer = invoicesOf("customer");
        customer.follow("LNG/2026/00005");
        customer.requireSoundPage();
        assertThat(customer.text())
                .contains(
                        "Fikcyjny Terminal LNG",
                        "= 6.7408 × 100 × 24 = 16 177.92 zł",
                        "2 300.20",
                        "Net total 18 478.12");
        customer.follow("LNG-KOR/2026/00001");
        assertThat(customer.text()).contains("Corrects LNG/2026/00005", "Net total -674.08");
        assertThat(Documents.pdfText(customer.download("Correction (PDF)"))).contains("8.2.1.2", "LNG terminal");
    }

    /** 1.26 × 1.2 × 1000 + (3.25 × 1.2 × 0.4 + 1.63 × 2 × 1) × 743; then 1.63 × 2 × 1 × 10 back. */
    @Test
    void aStorageContractGoesFromARefusedOrderToInvoiceToCorrection() throws IOException {
        Visitor clerk = withNewContract("storage-clerk", "UM/2026/09", "storage");
        Map<String, String> order = new HashMap<>(Map.of(
                "order",
                "ZM-901",
                "contract",
                "UM/2026/09",
                "facility",
                "sanok",
                "term",
                "monthly",
                "basis",
                "firm",
                "form",
                "flexible"));
        order.putAll(Map.of(
                "from",
                "2026-03-01",
                "to",
                "2026-03-29",
                "volume_mwh",
                "1050",
                "injection_mwh_h",
                "0.4",
                "withdrawal_mwh_h",
                "3"));
        clerk.enter("storage-orders", order);
        assertThat(clerk.text())
                .contains(
                        "Nothing was saved",
                        "fits: 2026-03-01 – 2026-03-31",
                        "1 000 or 1 200 MWh",
                        "The nearest: 1.285 MWh/h");
        clerk.requireSoundPage();
        clerk.change(Map.of("to", "2026-03-31", "volume_mwh", "1000", "withdrawal_mwh_h", "1"));
        assertThat(issue(clerk, "UM/2026/09")).contains("Issued: MAG/2026/00007");

        clerk.enter(
                "storage-restrictions",
                Map.of(
                        "contract",
                        "UM/2026/09",
                        "facility",
                        "sanok",
                        "from",
                        "2026-03-10 08:00",
                        "to",
                        "2026-03-10 18:00",
                        "injection_cut_percent",
                        "0",
                        "withdrawal_cut_percent",
                        "100",
                        "cause",
                        "works"));
        assertThat(issue(clerk, "UM/2026/09")).contains("Issued: MAG-KOR/2026/");

        Visitor customer = invoicesOf("customer");
        customer.follow("MAG/2026/00007");
        assertThat(customer.text()).contains("Fikcyjne Magazyny Gazu", "GIM Sanok 1pe", "Net total 5 093.26");
        customer.follow("MAG-KOR/2026/");
        assertThat(customer.text()).contains("Corrects MAG/2026/00007", "Net total -32.60");
    }

    @Test
    void aClerkExcludesADoubtfulLineFromItsDraftAndChangesTheirMind() {
        Visitor clerk = as("lng-clerk");
        clerk.run(MARCH);
        clerk.follow("UR/2024/02");
        assertThat(clerk.text()).contains("Held for review", "during or just after the terminal’s own restriction");
        clerk.requireSoundInBothLanguages(clerk.page().url());

        clerk.fill("Reason", "Our <b>own</b> failure");
        clerk.press("Exclude: it is not due");

        assertThat(clerk.text("#doubts")).contains("excluded", "Reason: Our <b>own</b> failure");
        assertThat(clerk.text()).doesNotContain("Held for review");
        clerk.requireSoundPage();
        clerk.fill("Reason", "The cargo came early");
        clerk.press("Confirm: it is due");
        assertThat(clerk.text("#doubts")).contains("confirmed", "The cargo came early");
    }

    @Test
    void aCustomerChoosesHowToSettleItsFuelGasAndNobodyElseCan() throws IOException {
        String answer = "/overviews/regasification?view=fuel-gas&contract=UR/2024/01&answer=2025+in-kind";
        assertThat(as("customer").statusOfPost("/portal" + answer)).isEqualTo(404);
        Visitor customer = as("customer2");
        customer.follow("LNG terminal");
        assertThat(customer.page().locator(".u-legend").innerText()).contains("Stock", "Limit", "Minimum", "Charged");
        assertThat(Documents.sheetRows(customer.download("Download (XLSX)"), 0)).hasSize(31);
        customer.follow("Fuel gas");
        assertThat(customer.text()).contains("Overdue: was due by 2026-03-13").doesNotContain("UR/2024/02");
        customer.requireSoundPage();

        customer.page().getByLabel("We will pay for it").check();
        customer.press("Send to the operator");

        assertThat(customer.text())
                .contains("Your answer is recorded", "Method by payment")
                .doesNotContain("How do you want");
        assertThat(customer.statusOfPost("/portal" + answer))
                .as("a second answer, which must change nothing")
                .isEqualTo(302);
        Visitor clerk = as("lng-clerk");
        clerk.run("2026-04");
        clerk.follow("UR/2024/01");
        assertThat(clerk.text()).contains("Settlement of fuel gas 2025");
    }

    /** Of 18 450 zł, for 110 of the 229.95 MWh/h that are firm at GIM Sanok. */
    @Test
    void aCustomersClaimToAPassedOnCreditCorrectsItsMonthOnceItIsUpheld() {
        Visitor customer = as("customer2");
        customer.follow("Storage");
        customer.follow("Passed-on credits");
        customer.page().getByLabel("We claim it").check();
        customer.press("Send to the operator");
        assertThat(customer.text()).contains("Decision Due by 2026-05-04").doesNotContain("UM/2025/02");

        Visitor clerk = as("storage-clerk");
        clerk.page().navigate("/office/overviews/storage?view=passed-on&contract=UM/2025/01");
        clerk.follow("Record the decision");
        clerk.change(Map.of("outcome", "upheld", "decided", "2026-04-01"));
        assertThat(clerk.text()).contains("The row is saved");
        clerk.run("2026-01");
        clerk.follow("UM/2025/01");

        assertThat(clerk.text()).contains("Draft: Correction", "Net total -8 825.83");
    }

    @Test
    void aStorageClerkSeesNothingOfTheOtherActivities() {
        Visitor all = as("clerk");
        Visitor clerk = as("storage-clerk");
        for (String page : List.of(
                "months",
                "runs",
                "imports",
                "data",
                "invoices",
                "contracts",
                "points",
                "data/storage-orders/row",
                "home",
                "orders",
                "outbox",
                "capacity",
                "payments",
                "contracts/exposure",
                "contracts/sellers",
                "customers/record?code=DEMO-2",
                "search?search=2026")) {
            clerk.page().navigate("/office/" + page);
            assertThat(clerk.page().content())
                    .as(page)
                    .doesNotContain(
                            "UP/20", "UR/20", "PRZ", "LNG", "TRANSMISSION", "bookings.csv", "Operator Przesyłowy");
        }
        for (String page : List.of(
                "months?activity=TRANSMISSION",
                "runs/1",
                "runs/1/lines",
                "runs/1/progress",
                "runs/bills/1",
                "runs/2",
                "imports/1",
                "imports/1/files/0",
                "data/bookings",
                "data/prices",
                "data/lng-days/row",
                "invoices/1",
                "invoices/1/pdf",
                "invoices/1/xlsx",
                "invoices/1/xml",
                "points?contract=UP/2024/01",
                "points/quantities?contract=UP/2024/01&month=2026-03",
                "overviews/regasification",
                "overviews/regasification/xlsx",
                "orders/1",
                "outbox/1",
                "capacity/transmission?code=900101",
                "contracts/record?code=UP/2024/01",
                "contracts/securities?contract=UP/2024/01",
                "invoices/1/payments")) {
            assertThat(List.of(all.statusOf("/office/" + page), clerk.statusOf("/office/" + page)))
                    .as(page)
                    .containsExactly(200, 404);
        }
        for (String action : List.of(
                "runs?activity=TRANSMISSION&month=2026-03",
                "months/run?activity=TRANSMISSION&month=2026-03",
                "runs/1/issue",
                "runs/1/approve",
                "runs/bills/1/issue",
                "runs/bills/1/release?note=x",
                "imports/1/save",
                "data/bookings/row",
                "orders/2/accept",
                "orders/2/reject?reason=x",
                "contracts/contacts?contract=UP/2024/01")) {
            assertThat(clerk.statusOfPost("/office/" + action)).as(action).isEqualTo(404);
        }
    }

    @Test
    void takingAnActivityFromAClerkEndsTheSessionAndHidesIt() {
        Visitor clerk = as("clerk2");
        Visitor admin = as("admin");
        Locator rights = admin.page().locator("tr:has-text('clerk2')");
        rights.getByLabel("Transmission").uncheck();
        rights.getByText("Save the rights").click();
        admin.page().getByText("The rights of clerk2 are saved").waitFor();

        assertThat(clerk.statusOf("/office/runs/1")).isEqualTo(302);
        assertThat(as("clerk2").statusOf("/office/runs/1")).isEqualTo(404);
        admin.follow("Audit trail");
        assertThat(admin.text()).contains("Left clerk2 without the rights to transmission.");
    }

    private Visitor withNewContract(String login, String contract, String activity) throws IOException {
        Visitor clerk = as(login);
        Path contracts = Files.writeString(
                folder.resolve("contracts.csv"),
                "contract,customer,activity,signed\n%s,DEMO-1,%s,2026-02-02".formatted(contract, activity));
        clerk.upload(List.of(contracts));
        clerk.press("Save the data");
        return clerk;
    }

    /** Runs March and issues one contract's draft. Gives the page that follows. */
    private static String issue(Visitor clerk, String contract) {
        assertThat(clerk.text()).contains("The row is saved");
        clerk.run(MARCH);
        clerk.follow(contract);
        clerk.follow("Issue");
        clerk.press("Confirm and issue");
        return clerk.text();
    }
}
