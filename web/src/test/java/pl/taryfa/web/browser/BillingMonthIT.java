package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Documents;
import pl.taryfa.web.testing.FilledDemo;
import pl.taryfa.web.testing.Program;

/** A month from an empty installation to the customer's downloads, in a real browser against the built jar. */
class BillingMonthIT {

    private static final String PASSWORD = "a password for tests";

    @TempDir
    Path folder;

    @AutoClose
    final Chromium chromium = new Chromium();

    @Test
    void aMonthGoesFromFilesToTheCustomerAndSurvivesACrash() throws Exception {
        String invoice;
        byte[] xml;
        try (Program server = FilledDemo.start(folder, Map.of(), "serve")) {
            String address = server.address();
            Visitor admin = chromium.visit(address).accept(server.firstAdminLink(), "admin", PASSWORD);
            assertThat(chromium.visit(address).statusOf(server.firstAdminLink()))
                    .isEqualTo(404);

            Visitor clerk =
                    chromium.visit(address).accept(admin.invite("clerk", "Billing clerk", ""), "clerk", PASSWORD);
            uploadWithAFaultAndThenWithout(clerk);
            runAndIssue(
                    clerk,
                    chromium.visit(address).accept(admin.invite("checker", "Billing clerk", ""), "checker", PASSWORD));

            Visitor buyer = chromium.visit(address).accept(admin.invite("buyer", "Customer", "K1"), "buyer", PASSWORD);
            invoice = openAndUnfold(buyer);
            xml = downloadAll(buyer);

            Visitor other = chromium.visit(address).accept(admin.invite("other", "Customer", "K2"), "other", PASSWORD);
            other.follow("Invoices");
            assertThat(other.text()).contains("No invoice has been issued yet.");
            assertThat(admin.text()).contains("<i>Inna</i> Firma");
            for (String suffix : List.of("", "/pdf", "/xlsx", "/xml")) {
                assertThat(buyer.statusOf(invoice + suffix)).isEqualTo(200);
                assertThat(other.statusOf(invoice + suffix)).isEqualTo(404);
                assertThat(other.statusOf(invoice.replace("portal", "office") + suffix))
                        .isEqualTo(403);
            }
            assertThat(server.err()).doesNotContain("ERROR");
            server.kill();
        }

        try (Program restarted = FilledDemo.start(folder, Map.of(), "serve")) {
            Visitor buyer = chromium.visit(restarted.address()).signIn("buyer", PASSWORD);
            buyer.page().navigate(invoice);
            assertThat(buyer.download("FA(3) XML")).isEqualTo(xml);
            assertThat(restarted.out()).doesNotContain("one-time link");
        }
        assertThat(folder.resolve("data/database/postmaster.pid")).doesNotExist();
    }

    private void uploadWithAFaultAndThenWithout(Visitor clerk) throws IOException {
        Path input = Case.PUBLISHED_INVOICE.copyTo(Files.createDirectory(folder.resolve("input")));
        Files.writeString(
                input.resolve("customers.csv"),
                "K2,<i>Inna</i> Firma,9996704124,PL,Łódź,\n",
                StandardOpenOption.APPEND);
        Files.writeString(
                input.resolve("metering.csv"),
                "point,contract,gas_day,hour,kwh\n300002,UP-1,2026-03-28,24,1\n9,UP-1,2026-03-01,1,-1\n");

        clerk.upload(new Case(input).paths());

        assertThat(clerk.text())
                .contains(
                        "Faults: 3",
                        "metering.csv 2 hour Gas day 2026-03-28 has hours 1 to 23",
                        "metering.csv 3 point Point 9 is not known")
                .doesNotContain("Save the data");
        clerk.follow("Contracts");
        assertThat(clerk.text()).contains("There are no contracts yet.");

        Files.delete(input.resolve("metering.csv"));
        clerk.upload(new Case(input).paths());
        assertThat(clerk.text()).contains("Nothing is saved yet", "bookings.csv 7 0 0");
        clerk.press("Save the data");
        assertThat(clerk.text()).contains("The data is saved.");
    }

    private static void runAndIssue(Visitor clerk, Visitor checker) throws IOException {
        clerk.run("2026-03");
        assertThat(clerk.text())
                .contains("168 383.52 0.00 207 111.73", "another clerk must approve")
                .doesNotContain("Issue the drafts");
        checker.page().navigate(clerk.page().url());
        checker.follow("Approve the drafts (1)");
        checker.press("Confirm and approve");
        clerk.follow("UP-1");
        assertThat(Documents.pdfText(clerk.download("Draft as PDF"))).contains("DRAFT");
        String issue = clerk.page().url() + "/issue";

        clerk.follow("Issue");
        clerk.press("Confirm and issue");

        assertThat(clerk.text()).containsPattern("Issued: PRZ/\\d{4}/00001");
        assertThat(clerk.statusOfPost(issue)).isEqualTo(302);
        clerk.follow("Invoices");
        assertThat(clerk.page().locator("tbody tr").count()).isOne();
    }

    private static String openAndUnfold(Visitor buyer) {
        buyer.follow("Invoices");
        buyer.follow("/00001");
        assertThat(buyer.text())
                .contains("7.73461967", "3.81073095", "0.35000048", "Total due, zł 207 111.73")
                .doesNotContain("0.7246");

        buyer.page().locator("summary").last().press("Enter");

        assertThat(buyer.text())
                .contains(
                        "Tariff 19, clause 10.4.3",
                        "= 0.7246 × 1.95 × 1 000 × 24 / 100 = 339.1128 zł",
                        "0.7709 gr/(kWh/h)/h 4.2.1");
        return URI.create(buyer.page().url()).getPath();
    }

    private static byte[] downloadAll(Visitor buyer) throws Exception {
        assertThat(Documents.pdfText(buyer.download("Invoice (PDF)")))
                .contains("Total due: 207 111.73 PLN", "Stacja 300007");
        assertThat(Documents.sheetRows(buyer.download("Annex (XLSX)"), 0)).hasSize(8);
        assertThat(buyer.page()
                        .request()
                        .get(buyer.page().url() + "/xml")
                        .headers()
                        .get("content-disposition"))
                .containsPattern("PRZ-\\d{4}-00001\\.xml");
        byte[] xml = buyer.download("FA(3) XML");
        assertThat(Documents.xmlValues(xml, "//P_15")).containsExactly("207111.73");
        return xml;
    }
}
