package pl.taryfa.web.browser;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Orders in the demo, with a mail server. The last test moves the clock, so the order of the tests matters. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OrdersIT extends InTheDemo {

    private static final String MAY = "2026-05-01/2026-05-31";

    @AutoClose("stop")
    static final GreenMail MAIL = new GreenMail(ServerSetup.SMTP.dynamicPort());

    @Override
    Map<String, String> environment() {
        MAIL.start();
        return Map.of(
                "SPRING_MAIL_HOST",
                "127.0.0.1",
                "SPRING_MAIL_PORT",
                Integer.toString(MAIL.getSmtp().getPort()),
                "TARYFA_MAILFROM",
                "taryfa@example.com",
                "TARYFA_ADDRESS",
                "https://taryfa.example.com");
    }

    /** The point takes 20 000 kWh/h, of which 12 000 are sold. 0.3808 × 1.25 × 5000 × 744 / 100. */
    @Test
    @Order(1)
    void anOrderStaysWithinWhatIsFreeIsAcceptedInPartAndBothSidesAreTold() throws Exception {
        Visitor customer = monthlyInMay("UP/2024/01", "900102", "8001");
        assertThat(customer.text("#rooms")).contains("8 000 kWh/h");
        assertThat(customer.text())
                .contains("the technical capacity is 20 000 kWh/h")
                .doesNotContain("Place the order");
        customer.answer("ask-capacity_kwh_h", "8000").press("Place the order");
        String number = customer.text("h1").replace("Order ", "");

        Visitor clerk = as("clerk");
        clerk.follow(number);
        clerk.fill("Capacity, kWh/h", "5 000");
        clerk.press("Accept");
        assertThat(clerk.text()).contains("Give a reason");
        clerk.page().locator("#reason").fill("<b>Works</b> at the station");
        clerk.press("Accept");

        customer.page().reload();
        assertThat(customer.text())
                .contains("Accepted in part: the operator", "<b>Works</b>", "17 707.20 zł net")
                .doesNotContain("Withdraw");
        customer.requireSoundInBothLanguages(customer.page().url());
        for (String address :
                List.of("cieplownia@example.com", "dyspozycja.cieplownia@example.com", "przesyl@example.com")) {
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(mailTo(address))
                            .contains(
                                    number + " is accepted in part",
                                    "<b>Works</b>",
                                    "17 707.20",
                                    "https://taryfa.example.com/"));
        }
        assertThat(mailTo("ksiegowosc.cieplownia@example.com")).isEmpty();
    }

    @Test
    @Order(1)
    void anOrderIsItsCustomersAloneAndAViewerCannotTouchIt() {
        Visitor customer = monthlyInMay("UP/2024/01", "900101", "10");
        customer.press("Place the order");
        String order = customer.page().url();

        Visitor other = as("customer2");
        assertThat(other.statusOf(order)).isEqualTo(404);
        assertThat(other.statusOfPost(order + "/withdraw")).isEqualTo(404);
        for (String page : List.of("orders/new?contract=", "contracts/record?code=")) {
            assertThat(other.statusOf("/portal/" + page + "UP/2024/01")).isEqualTo(404);
        }
        assertThat(other.statusOfPost("/portal/planner?contract=UP/2024/01&point=900101"))
                .isEqualTo(404);
        Visitor viewer = as("viewer").join(customer, "/portal");
        assertThat(viewer.text()).contains("Waits for the operator").doesNotContain("Withdraw");
        assertThat(viewer.statusOfPost(order + "/withdraw")).isEqualTo(403);
        assertThat(customer.statusOfPost(order.replace("portal", "office") + "/accept"))
                .isEqualTo(403);

        Visitor clerk = as("clerk").join(customer, "/office");
        customer.press("Withdraw");
        clerk.press("Accept");
        assertThat(clerk.text()).contains("has already been decided or withdrawn");
    }

    /** 0.7709 × 1000 × 24 / 100, and the premium of 0.0125 that the seller bid. */
    @Test
    @Order(1)
    void aResaleNeedsTheSellerTheBuyerAndTheOperator() {
        Visitor seller = as("customer2");
        seller.follow("Resell");
        seller.answer("ask-buyer", "UP/2024/01")
                .answer("ask-from", "2026-06-10")
                .answer("ask-to", "2026-06-10")
                .answer("ask-capacity_kwh_h", "1000");
        assertThat(seller.text("#price")).isEqualTo("188.02");
        seller.press("Offer it to the buyer");
        assertThat(seller.text()).doesNotContain("Fikcyjna Ciepłownia");

        Visitor clerk = as("clerk").join(seller, "/office");
        assertThat(clerk.text("#decision"))
                .contains("The buyer has yet to agree")
                .doesNotContain("Accept");
        Visitor buyer = as("customer").join(seller, "/portal");
        buyer.press("Agree to buy");
        clerk.page().reload();
        clerk.press("Accept");

        buyer.follow("Home");
        assertThat(buyer.text()).contains("Granica Zachód · 1 000 kWh/h", "2026-06-10");
    }

    /** A flat October with one high day: 0.3808 × (1.25 × 1000 × 745 + 1.95 × 2000 × 24) / 100. */
    @Test
    @Order(1)
    void aPlanIsOrderedWithOneClick() throws IOException {
        String profile = IntStream.rangeClosed(1, 31)
                .mapToObj(day -> "2026-10-%02d,%d\n".formatted(day, day == 7 ? 3000 : 1000))
                .collect(joining("", "gas_day,peak_kwh_h\n", ""));
        Visitor customer = as("customer");
        customer.follow("Booking planner");
        customer.choose("Point", "900102");
        customer.press("Find the cheapest plan");
        customer.press("Find the cheapest plan");
        customer.requireSoundPage();
        assertThat(customer.text()).doesNotContain("From the profile in");

        customer.attach(Files.writeString(folder.resolve("october.csv"), profile));
        customer.press("Find the cheapest plan");

        customer.page().getByLabel("Count the firm capacity").uncheck();
        customer.press("Find the cheapest plan");

        assertThat(customer.text()).contains("From the profile in october.csv", "only part of the gas year");
        assertThat(customer.text("#price")).isEqualTo("3 902.63");
        assertThat(customer.text("#bookings"))
                .contains("monthly, firm 2026-10-01 – 2026-10-31 1 000", "daily, firm 2026-10-07 2 000");
        assertThat(customer.text("#saving")).contains("The plan saves");
        customer.requireSoundPage();
        customer.press("Order this plan");

        Visitor clerk = as("clerk").join(customer, "/office");
        clerk.press("Accept");
        assertThat(clerk.text()).contains("is accepted.", "3 902.63 zł net");
    }

    /**
     * Under three new contracts. Transmission is 0.3808 × 1.25 × 1000 × 744 / 100, the terminal 6.7408 × 100 × 24, and
     * storage 1.26 × 2.7 × 1000 + (3.25 × 2.7 × 0.4 + 1.63 × 1.2) × 744.
     */
    @Test
    @Order(2)
    void anOrderInEachActivityGoesFromQuoteToInvoiceAndTheQuoteIsTheBill() throws IOException {
        Map<String, String> prices = Map.of("UP/9", "3 541.44", "UR/9", "16 177.92", "UM/9", "7 468.70");
        Visitor clerk = as("clerk");
        clerk.upload(List.of(Files.writeString(folder.resolve("contracts.csv"), """
        contract,customer,activity,signed
        UP/9,DEMO-1,transmission,2026-04-01
        UR/9,DEMO-1,regasification,2026-04-01
        UM/9,DEMO-1,storage,2026-04-01
        """)));
        clerk.press("Save the data");
        Visitor storage = newOrder("UM/9")
                .answer("ask-facility", "sanok")
                .answer("ask-form", "flexible")
                .answer("ask-term", "monthly")
                .answer("ask-start", "2026-05-01/2026-05-01")
                .answer("ask-volume_mwh", "1000")
                .answer("ask-injection_mwh_h", "0,4")
                .answer("ask-withdrawal_mwh_h", "1");
        assertThat(storage.text())
                .contains("There is no price yet", "No tariff exists yet for 2026-05-01 – 2026-05-31");
        extendStorageTariff("2026-06-30");
        storage.answer("ask-injection_mwh_h", "0.4");
        Visitor terminal = newOrder("UR/9")
                .answer("ask-from", "2026-05-10")
                .answer("ask-to", "2026-05-10")
                .answer("ask-quantity", "100");

        Map.of("UP/9", monthlyInMay("UP/9", "900101", "1000"), "UR/9", terminal, "UM/9", storage)
                .forEach((contract, customer) -> {
                    assertThat(customer.text("#price")).isEqualTo(prices.get(contract));
                    customer.press("Place the order");
                    clerk.join(customer, "/office").press("Accept");
                    assertThat(clerk.text()).contains("is accepted.");
                });
        as("admin").moveClock("2026-06-02");
        clerk.enter("lng-days", Map.of("contract", "UR/9", "gas_day", "2026-05-10", "sendout_kwh", "0"));

        Visitor customer = as("customer");
        Map.of("UP/9", "clerk", "UR/9", "lng-clerk", "UM/9", "storage-clerk").forEach((contract, login) -> {
            Visitor biller = as(login);
            biller.run("2026-05");
            biller.follow(contract);
            biller.follow("Issue");
            biller.press("Confirm and issue");

            customer.page().navigate("/portal/invoices?search=" + contract);
            customer.follow("/2026/");
            assertThat(customer.text()).contains("Net total " + prices.get(contract), "ZAM/2026/");
        });
    }

    private Visitor monthlyInMay(String contract, String point, String capacity) {
        return newOrder(contract)
                .answer("ask-point", point)
                .answer("ask-product", "monthly")
                .answer("ask-period", MAY)
                .answer("ask-capacity_kwh_h", capacity);
    }

    private Visitor newOrder(String contract) {
        Visitor customer = as("customer");
        customer.follow("New order");
        return customer.answer("contract", contract);
    }

    private static String mailTo(String address) throws Exception {
        var text = new StringBuilder();
        for (MimeMessage message : MAIL.getReceivedMessages()) {
            if (message.getHeader("To", "").equals(address)) {
                text.append(message.getContent());
            }
        }
        return text.toString().replace('\u00A0', ' ');
    }
}
