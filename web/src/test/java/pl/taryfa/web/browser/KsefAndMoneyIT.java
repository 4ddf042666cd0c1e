package pl.taryfa.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl.taryfa.web.demo.Demo;
import pl.taryfa.web.ksef.standin.Certificates;
import pl.taryfa.web.ksef.standin.StandIn;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.Documents;

/** An invoice's way to KSeF, and the money that settles it, as admin, clerk and customer see them. */
class KsefAndMoneyIT extends InTheDemo {
    @Override
    Map<String, String> environment() {
        return Map.of("TARYFA_KSEF_INTERVAL", "200ms");
    }

    @Test
    void anAdminConnectsAndAClerkTakesARejectedInvoiceOnToItsNumber() throws Exception {
        try (var ksef = new StandIn(InstantSource.fixed(Instant.parse("2026-04-01T08:00:00Z")))) {
            connect(as("admin"), ksef);
            ksef.registry().decree("PRZ/2026/00009", 410);
            Visitor clerk = as("clerk");
            clerk.run("2026-03");
            clerk.follow("Issue the drafts (3)");
            clerk.press("Confirm and issue");

            clerk.follow("Home");
            clerk.reloadUntil("PRZ/2026/00009 Fikcyjna Ciepłownia sp. z o.o. Rejected");
            clerk.page().locator("#tasks-ksef a").click();
            assertThat(clerk.text())
                    .contains("may not issue invoices for this seller (410: Opis <b>410</b>)", "Annul and draft anew");
            clerk.requireSoundInBothLanguages(clerk.page().url());
            clerk.press("Send to KSeF");
            clerk.reloadUntil("Receipt (UPO)");

            Visitor customer = invoicesOf("customer");
            customer.follow("PRZ/2026/00009");
            String number = ksef.registry().accepted().get(2).ksefNumber();
            assertThat(customer.text())
                    .contains("KSeF Accepted " + number, "Payment reference PRZ/2026/00009 KSeF " + number);
            assertThat(customer.download("Receipt (UPO)")).asString(UTF_8).contains(number);
        }
    }

    @Test
    void aLatePaymentIsLoadedMatchedAndChargedInterest() throws IOException {
        Visitor admin = as("admin");
        admin.page().navigate("/admin/tariffs/interest");
        admin.change(Map.of("from", "2026-01-01", "percent", "10", "source", "<i>Made up</i>"));
        Visitor clerk = invoicesOf("clerk");
        clerk.follow("Bank");
        clerk.attach(Files.writeString(
                folder.resolve("wyciag.csv"), "Data księgowania;Kwota;Tytułem\n25.03.2026;36 500,00;<b>za gaz</b>\n"));
        clerk.choose("Seller", "TRANSMISSION");
        clerk.press("Load and match");
        assertThat(clerk.text()).contains("New entries: 1, of which matched: 0.", "<b>za gaz</b> To match");

        clerk.follow("2026-03-25");
        clerk.choose("Contract", "UP/2024/01");
        clerk.press("Put on this customer’s account");
        clerk.requireSoundInBothLanguages(clerk.page().url());
        clerk.page()
                .locator("#counterparts tr:has-text('PRZ/2026/00005') button")
                .click();
        clerk.page().navigate("/office/payments/interest");
        clerk.page().getByLabel("PRZ/2026/00005").check();
        clerk.press("Issue notes for those ticked");
        clerk.follow("Balances");
        clerk.page().locator("button:has-text('Remind all')").click();
        clerk.page().getByText("Reminders put in the outbox: 2.").waitFor();

        Visitor customer = invoicesOf("customer");
        customer.follow("Balances");
        customer.follow("Transmission");
        assertThat(Documents.pdfText(customer.download("PDF")))
                .contains("Transfer: <b>za gaz</b>", "Interest note PRZ-ODS/2026/00001 90.00");
        customer.follow("PRZ-ODS/2026/00001");
        assertThat(customer.text())
                .as("due on Sunday 15 March: 36 500 × 10% × 9 / 365")
                .contains("2026-03-17 – 2026-03-25 9 10 (<i>Made up</i>) 90.00");
        customer.requireSoundInBothLanguages(customer.page().url());
        assertThat(Documents.pdfText(customer.download("PDF"))).contains("Total due: 90.00 PLN");
    }

    @Test
    void aTokenIsShownOnceAndTheApiIsDescribedOnAPage() {
        Visitor customer = as("customer2");
        customer.page().navigate("/account/tokens");
        customer.fill("What it is for", "ERP");
        customer.page().locator("#current-for-token").fill(Demo.PASSWORD);
        customer.press("Make a token");
        String token = customer.page().locator("#secret").inputValue();

        assertThat(new Client(demo.address())
                        .with("Authorization", "Bearer " + token)
                        .get("/api/v1/invoices")
                        .require(200)
                        .text())
                .contains("UR/2024/01");
        customer.page().navigate("/account/tokens");
        assertThat(customer.page().content()).contains("ERP").doesNotContain(token);
        customer.follow("Description of the API");
        customer.page().getByText("Order what was quoted").waitFor();
    }

    private void connect(Visitor admin, StandIn ksef) throws Exception {
        List<byte[]> files = Certificates.asPem(Certificates.forLogin("EC"), "the key's password");
        admin.follow("KSeF");
        admin.follow("Fikcyjny Operator Przesyłowy");
        admin.choose("Sending", "ONLINE");
        admin.fill("Address of the API", ksef.address());
        admin.fill("Address for QR codes", "https://qr.example.com");
        admin.press("Save");
        assertThat(admin.text()).contains("Sending needs a token or a certificate");
        admin.page().locator("#loginFiles").setInputFiles(new Path[] {
            Files.write(folder.resolve("a.crt"), files.get(0)), Files.write(folder.resolve("a.key"), files.get(1))
        });
        admin.fill("Password of the key", "the key's password");
        admin.press("Save");
        admin.press("Try the login");
        assertThat(admin.text()).contains("KSeF has accepted the login.", "Certificate 01F20A5D352AE590");
        assertThat(admin.page().content()).doesNotContain("s password", "PRIVATE");
    }
}
