package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import pl.taryfa.common.testing.Workbooks;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TariffsIT extends InTheDemo {

    @Test
    @Order(1)
    void aTariffGoesFromDownloadThroughEditUploadAndApprovalToACorrection() throws IOException {
        Visitor admin = as("admin");
        admin.follow("Tariffs");
        byte[] download = admin.download("Transmission, tariff 19 (XLSX)");
        UnaryOperator<String> heading =
                xml -> xml.replace(">nr 19<", ">nr 19a<").replaceAll(">46023(\\.0)?<", ">46068<");

        upload(admin, Workbooks.edited(download, xml -> heading.apply(xml).replace(">0.3808<", ">-0.4<")));
        assertThat(admin.text()).contains("Nothing was saved", "19a.xlsx 13 B");
        admin.requireSoundPage();

        upload(
                admin,
                Workbooks.edited(
                        download,
                        xml -> heading.apply(xml).replace(">0.3808<", ">0.4<").replace(">0.3196<", ">0.003196<")));
        assertThat(admin.text())
                .contains(
                        "Tariff 19a for 2026-02-15 – 2026-12-31",
                        "0.3808 0.4000 gr/(kWh/h)/h +5.04%",
                        "złoty instead of grosze",
                        "decision is needed");
        upload(admin, Workbooks.edited(download, xml -> heading.apply(xml).replace(">0.3808<", ">0.4<")));
        admin.fill("Decision number", "<b>DRG.1</b>");
        admin.press("Save");
        String effect = admin.page()
                .locator("#effect tbody tr", new Page.LocatorOptions().setHasText("Fikcyjna Ciepłownia"))
                .locator("td")
                .nth(3)
                .innerText();
        confirm(admin, "Send for approval");
        assertThat(admin.text())
                .contains("another admin must approve it", "<b>DRG.1</b>")
                .doesNotContain("złoty instead of grosze");

        Visitor second = as("admin2");
        second.follow("Tariffs");
        second.follow("Tariff 19a for");
        second.requireSoundInBothLanguages(second.page().url());
        confirm(second, "Approve");
        assertThat(second.text()).contains("Approved. Billed months that are being run again");

        Visitor clerk = as("clerk");
        clerk.follow("Month close");
        clerk.follow("February 2026");
        clerk.page().locator("#bills").waitFor();
        clerk.follow("Issue the drafts");
        clerk.press("Confirm and issue");

        Visitor customer = invoicesOf("customer");
        customer.follow("PRZ-KOR/2026/");
        assertThat(customer.text()).contains(effect.replace('\u00A0', ' '), "19a");
        customer.follow("Tariffs");
        customer.follow("Tariff 19a");
        assertThat(customer.text())
                .contains("Applies on 2026-02-15 – 2026-12-31", "Ewy 0.4000 4.2.1")
                .doesNotContain("Withdraw it");
        assertThat(customer.download("Download CSV"))
                .asString(StandardCharsets.UTF_8)
                .contains("Ewy,0.4000");
    }

    @Test
    @Order(2)
    void theResultsOfRateSettingGoIntoADraft() {
        Visitor admin = as("admin");
        admin.startDraft("Tariff 11", "copy", Map.of("name", "12"));

        admin.page().navigate("/admin/tariffs/rates");
        admin.page().locator("#regasification a").click();
        admin.fill("Average monthly wage, zł", "8 903,56");
        admin.press("Work out");
        admin.requireSoundPage();
        admin.press("Put into the draft");
        assertThat(admin.text()).contains("Tariff 12 for 2027-01-01 – 2027-12-31", "163.63 178.07 zł +8.82%");

        admin.page().navigate("/admin/tariffs/account?activity=REGASIFICATION&year=2024");
        admin.follow("Enter");
        admin.change(Map.of("recovery", "12 670,60", "taken", "12 670,60"));
        admin.fill("Clause, for values new to the draft", "URE 3a");
        admin.requireSoundPage();
        admin.press("Put into the draft");
        assertThat(admin.text())
                .contains("Under-recovery that this tariff makes good: regasification – 12 670.60 tys. zł");
    }

    @Test
    @Order(3)
    void anExtensionEndsTheWarningThatStorageHasNoTariff() {
        Visitor clerk = as("storage-clerk");
        assertThat(clerk.text()).contains("No tariff is in force today");

        extendStorageTariff("2026-05-15");

        clerk.page().reload();
        assertThat(clerk.text()).contains("Tariff 1/2025 B runs out on 2026-05-15");
    }

    @Test
    @Order(4)
    void aMissingPriceIsEnteredFromItsDayAndVatFromItsPage() {
        Visitor clerk = as("lng-clerk");
        clerk.follow("Tariffs");
        clerk.follow("Prices and WZL");
        assertThat(clerk.text()).contains("March 2026 31 none").doesNotContain("CRG");
        clerk.follow("missing");
        clerk.change(Map.of("value", "150,25"));
        clerk.page().navigate("/office/tariffs/prices");
        assertThat(clerk.text()).contains("March 2026 30 none", "2026-03-01 150.25");
        assertThat(clerk.statusOf("/office/imports/templates/lng-days.xlsx")).isEqualTo(200);
        assertThat(clerk.statusOf("/office/imports/templates/metering.xlsx")).isEqualTo(404);

        Visitor admin = as("admin");
        admin.page().navigate("/admin/tariffs/vat");
        admin.change(Map.of("from", "2027-01-01", "percent", "8", "to", "2027-06-30"));
        assertThat(admin.text()).contains("No rate is known from 2027-07-01 on");
        assertThat(clerk.statusOfPost("/admin/tariffs/vat")).isEqualTo(403);
        assertThat(clerk.statusOf("/admin/tariffs/drafts/1/files/1")).isEqualTo(403);
    }

    private void upload(Visitor admin, byte[] workbook) throws IOException {
        admin.page()
                .getByLabel("Tariff file (XLSX or CSV)")
                .setInputFiles(Files.write(folder.resolve("19a.xlsx"), workbook));
        admin.press(admin.page().url().contains("/drafts/") ? "Replace the draft" : "Check the file");
    }

    private static void confirm(Visitor admin, String button) {
        admin.page().getByLabel("I have checked each warning").check();
        admin.press(button);
    }

    @Test
    void anAdminDraftsAnotherAnswerAndSeesWhatTheOtherOneDoes() {
        Visitor admin = as("admin");
        admin.page().navigate("/admin/tariffs/version?activity=TRANSMISSION&name=19");
        admin.page().locator("#interruptible-rate-places button").click();
        admin.page().waitForURL("**/drafts/*");
        assertThat(admin.text("#interruptible-rate-places .chosen")).contains("The discounted rate is not rounded.");
        admin.requireSoundInBothLanguages(admin.page().url());

        admin.page().locator("#interruptible-rate-places a").click();

        assertThat(admin.text("#effect")).contains("Other answer, net zł", "Customers whose bill stays the same");
        admin.requireSoundInBothLanguages(admin.page().url());
        admin.follow("New reading of tariff 19");
        admin.press("Discard the draft");
    }
}
