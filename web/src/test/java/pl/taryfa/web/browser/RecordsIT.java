package pl.taryfa.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.web.demo.Demo;
import pl.taryfa.web.testing.Documents;

/** The back office's records, a customer's colleagues, and the tools that order nothing. */
class RecordsIT extends InTheDemo {

    @Test
    void aClerkKeepsACustomerAndItsContractFromStartToEnd() throws IOException {
        Visitor clerk = as("clerk");
        clerk.page().navigate("/office/customers");
        clerk.follow("New customer");
        clerk.change(Map.of(
                "customer",
                "NOWY",
                "name",
                "=<i>Nowa</i> Firma",
                "tax_id",
                "9996704125",
                "address",
                "Łódź",
                "iban",
                "PL75999000090000000000000001"));
        assertThat(clerk.text()).contains("Nothing was saved");
        assertThat(clerk.page().locator("#field-iban").getAttribute("aria-invalid"))
                .isEqualTo("true");
        clerk.change(Map.of("iban", "PL74 9990 0009 0000 0000 0000 0001"));
        assertThat(clerk.page().locator("#field-tax_id").getAttribute("aria-invalid"))
                .isEqualTo("true");
        clerk.change(Map.of("tax_id", "999-670-41-24"));

        assertThat(clerk.text("h1")).contains("<i>Nowa</i> Firma");

        clerk.page().getByPlaceholder("Customer, contract").fill("nowa");
        clerk.page().keyboard().press("Enter");
        clerk.follow("Nowa");
        clerk.follow("New contract");
        clerk.change(
                Map.of("contract", "UP/N", "activity", "transmission", "signed", "2026-04-01", "payment_days", "21"));

        clerk.follow("Add a security");
        clerk.change(Map.of("reference", "K-1", "kind", "deposit", "amount_pln", "50 000", "valid_from", "2026-04-01"));
        clerk.follow("Add a contact");
        clerk.change(Map.of("email", "biuro@example.com", "name", "Biuro", "order_mail", "yes"));
        clerk.attach(Files.writeString(folder.resolve("umowa.html"), "<script>1</script>"));
        clerk.press("Attach");
        clerk.page().getByText("End the contract").click();
        clerk.page().locator("#ends").fill("2026-12-31");
        clerk.press("Save");

        assertThat(clerk.text()).contains("2026-04-01 – 2026-12-31", "Security, zł 50 000.00", "biuro@example.com");
        assertThat(clerk.text("#history")).contains("changed", "2026-12-31", "umowa.html");
        assertThat(clerk.download("umowa.html")).asString().isEqualTo("<script>1</script>");
        assertThat(as("customer").statusOf("/portal/contracts/attachments/1?contract=UP/N"))
                .isEqualTo(404);

        clerk.follow("Change");
        clerk.change(Map.of("customer", "DEMO-1"));
        assertThat(clerk.text()).contains("cannot pass to another customer");

        clerk.page().navigate("/office/customers?search=nowa");
        assertThat(Documents.sheetRows(clerk.download("Download (XLSX)"), 0))
                .singleElement()
                .extracting(row -> row.getCell(0).asString())
                .isEqualTo("=<i>Nowa</i> Firma");
    }

    @ParameterizedTest
    @CsvSource({
        "invoices, obrot zmyslony, UP/2024/02",
        "invoices, DE999999999, UP/2025/04",
        "orders, CIEPLOWNIA poludnie, ZAM/2026/00001",
        "orders, fikcyjna, ZAM/2026/00002",
        "customers, PL9990002013, DEMO-1"
    })
    void aSearchTakesWordsInAnyOrderWithNoAccents(String list, String words, String found) {
        Visitor clerk = as("clerk");
        clerk.page().navigate("/office/%s?search=%s".formatted(list, words));

        assertThat(clerk.text("#rows")).contains(found).doesNotContain("UP/2025/03", "DEMO-3", "UR/2024/01 LNG");
    }

    @Test
    void aListIsFilteredAndSortedByItsHeadings() {
        Visitor clerk = as("clerk");
        clerk.follow("Contracts");
        clerk.choose("Activity", "storage");
        clerk.press("Show");
        clerk.follow("Signed");
        clerk.follow("Signed");

        assertThat(clerk.page().locator("#rows td:first-child").allInnerTexts())
                .containsExactly("UM/2025/03", "UM/2025/02", "UM/2025/01");
    }

    @Test
    void aPaymentTakesAnInvoiceOffTheCustomersHomePage() {
        Visitor customer = as("customer");
        assertThat(customer.text("#tasks-unpaid")).contains("PRZ/2026/00005");

        Visitor clerk = as("clerk");
        clerk.follow("PRZ/2026/00005");
        clerk.press("Record the payment");

        customer.page().reload();
        assertThat(customer.text("#tasks-unpaid")).doesNotContain("PRZ/2026/00005");
    }

    @Test
    void aCustomersAdministratorInvitesAViewerAndLetsThemOrder() {
        Visitor administrator = as("customer");
        administrator.follow("Colleagues");
        administrator.page().locator("#login").fill("colleague");
        administrator.press("Invite");
        Visitor colleague = chromium.visit(demo.address())
                .accept(administrator.page().getByLabel("One-time link").inputValue(), "colleague", Demo.PASSWORD);
        assertThat(colleague.text()).contains("Fikcyjna Ciepłownia").doesNotContain("New order", "Colleagues");
        assertThat(colleague.statusOf("/portal/orders/new")).isEqualTo(404);
        assertThat(colleague.statusOf("/portal/colleagues")).isEqualTo(403);

        Locator row =
                administrator.page().locator("tr:has-text('colleague') form").first();
        assertThat(as("customer2").statusOfPost(row.getAttribute("action") + "?mandate=ORDERER"))
                .isEqualTo(404);
        row.locator("select").selectOption("ORDERER");
        row.locator("button").click();
        administrator.page().locator(".alert-success").waitFor();
        assertThat(as("colleague").text()).contains("New order");
    }

    /** 0.3808 × 1.25 × 1000 × 743 / 100. */
    @Test
    void aStrangerPricesCapacityWithNoLogin() {
        Visitor stranger = chromium.visit(demo.address());
        stranger.page().navigate("/login");
        stranger.follow("Price calculator");

        stranger.answer("ask-group", "Ewy")
                .answer("ask-product", "monthly")
                .answer("ask-period", "2026-03-01/2026-03-31")
                .answer("ask-capacity_kwh_h", "1000");

        assertThat(stranger.text("#price")).isEqualTo("3 536.68");
        stranger.requireSoundInBothLanguages(stranger.page().url());
    }

    @Test
    void aCustomerChecksItsOwnInvoiceAndAnAlteredOneButNobodyElses() throws IOException {
        Visitor customer = invoicesOf("customer2");
        customer.follow("MAG/2026/");
        String xml = new String(customer.download("FA(3) XML"), UTF_8);
        Path received = Files.writeString(folder.resolve("received.xml"), xml);
        Path altered = Files.writeString(folder.resolve("altered.xml"), xml.replaceFirst("<P_11>", "<P_11>100"));

        assertThat(check(customer, received)).contains("every position and total agrees");
        assertThat(check(customer, altered)).contains("The document differs").containsPattern(" 1[0 ]+\\.00");
        customer.requireSoundPage();
        assertThat(check(as("customer"), received))
                .contains("No contract at hand")
                .doesNotContain("Expected");
    }

    private static String check(Visitor visitor, Path document) {
        visitor.follow("Invoices");
        visitor.follow("Check an invoice");
        visitor.attach(document);
        visitor.press("Check");
        return visitor.text();
    }
}
