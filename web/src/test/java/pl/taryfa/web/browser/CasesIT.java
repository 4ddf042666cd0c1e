package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import pl.taryfa.web.testing.Documents;

/** Cases in the demo. The last test moves the clock, so the order of the tests matters. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CasesIT extends InTheDemo {
    @Test
    @Order(1)
    void aCaseAndItsFilesAreItsCustomersAloneAndANoteIsTheOperators() throws IOException {
        Visitor customer = invoicesOf("customer");
        customer.follow("PRZ/2026/");
        customer.page().locator("details.line summary").first().click();
        customer.follow("Complain about this line");
        customer.attach(Files.writeString(folder.resolve("odczyt.txt"), "800 kWh"));
        complain(customer);
        String file = customer.page().getByText("odczyt.txt").getAttribute("href");
        String query = customer.page().url().replaceFirst(".*\\?", "?");

        Visitor clerk = as("clerk").join(customer, "/office");
        assertThat(clerk.download("odczyt.txt")).asString().isEqualTo("800 kWh");
        take(clerk, "note", "Poufne");
        customer.page().reload();
        assertThat(clerk.text("#thread")).contains("Poufne");
        assertThat(customer.text()).contains("<b>Za wysoka</b>", "PRZ/2026/").doesNotContain("Poufne");

        Visitor other = as("customer2");
        assertThat(List.of(
                        other.statusOf(customer.page().url()),
                        other.statusOf(file),
                        other.statusOfPost("/portal/cases/steps/withdraw" + query)))
                .containsOnly(404);
        assertThat(as("lng-clerk").statusOf(clerk.page().url())).isEqualTo(404);
        assertThat(as("viewer").statusOfPost("/portal/cases/steps/withdraw" + query))
                .isEqualTo(403);
        assertThat(customer.statusOfPost("/portal/cases/steps/answer" + query)).isEqualTo(404);
        assertThat(customer.statusOfPost("/office/cases/steps/answer" + query)).isEqualTo(403);
    }

    @Test
    @Order(1)
    void aBreakIsShownWithWhomItTouchesAndThenAnnounced() {
        Visitor clerk = as("clerk");
        clerk.follow("Cases");
        clerk.follow("Planned breaks");
        clerk.follow("Announce a break");
        clerk.page().locator("#field-from").fill("2026-06-10 08:00");
        clerk.page().locator("#field-to").fill("2026-06-10 12:00");
        clerk.page().getByLabel("900101").check();
        clerk.press("Show whom it touches");
        clerk.requireSoundPage();
        clerk.press("Announce it");

        assertThat(as("customer").join(clerk, "/portal").text())
                .contains("Announced in time", "2026-06-10 08:00", "UP/2024/01");
    }

    /** Filed on 1 April and due on the 15th: six days at 32.73 zł. */
    @Test
    @Order(2)
    void aComplaintAnsweredAfterTwentyDaysEarnsACreditOnTheNextDocument() throws IOException {
        Visitor customer = as("customer2");
        customer.follow("Cases");
        customer.follow("New case");
        customer.page().waitForResponse("**/cases/new*", () -> customer.choose("Contract", "UR/2024/01"));
        complain(customer);
        String number = customer.text("h1").replace("Complaint ", "");
        assertThat(customer.text("#clocks")).contains("By 2026-04-15", "Days left: 14", "8.1.1 f");

        Visitor admin = as("admin");
        admin.moveClock("2026-04-21");
        Visitor clerk = as("lng-clerk");
        clerk.follow("Cases");
        clerk.follow("Deadlines");
        clerk.follow(number);
        assertThat(clerk.text("#clocks")).contains("Days overdue: 6");
        clerk.page().locator("#step-answer summary").click();
        clerk.page().getByLabel("Refused").check();
        take(clerk, "answer", "Odczyty są zgodne.");

        customer.page().reload();
        assertThat(Documents.pdfText(customer.download(".pdf"))).contains(number, "Odczyty są zgodne.");
        assertThat(customer.text("#credits")).contains("196.38 zł", "Owed");

        admin.moveClock("2026-05-01");
        clerk.run("2026-04");
        clerk.follow("UR/2024/01");
        clerk.follow("Issue");
        clerk.press("Confirm and issue");
        customer.page().reload();
        customer.page().locator("#credits a").click();
        assertThat(customer.text(".heading")).contains("Paid");
        customer.follow("LNG/2026/");
        assertThat(customer.text()).contains("2026-04-16 – 2026-04-21", number, "196.38");
    }

    private static void complain(Visitor customer) {
        customer.page().locator("#subject").fill("Opłata");
        customer.page().locator("#body").fill("<b>Za wysoka</b>");
        customer.press("Send");
    }

    private static void take(Visitor clerk, String step, String words) {
        Locator form = clerk.page().locator("#step-" + step);
        form.evaluate("details => details.open = true");
        form.locator("textarea").fill(words);
        form.locator("button").click();
        clerk.page().waitForLoadState();
    }
}
