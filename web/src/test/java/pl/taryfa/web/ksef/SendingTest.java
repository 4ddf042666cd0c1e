package pl.taryfa.web.ksef;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.invoices.Copies;
import pl.taryfa.web.ksef.client.Credential;
import pl.taryfa.web.ksef.client.Seal;
import pl.taryfa.web.ksef.standin.Gate;
import pl.taryfa.web.ksef.standin.StandIn;

/** The four invoices of March, with a stand-in for KSeF. A test runs the job's rounds itself. */
abstract class SendingTest extends BillingTest {
    static final String NIP = "9995282425";
    static final String QR = "https://qr.example.com";
    static final String FIRST = "PRZ/2026/00001";
    static final SignedIn A_CLERK = new SignedIn(CLERK, "", Role.CLERK, null);

    @Autowired
    Connections connections;

    @Autowired
    Deliveries deliveries;

    @Autowired
    Courier courier;

    @Autowired
    Remedies remedies;

    @Autowired
    KsefWatch watch;

    @Autowired
    Copies copies;

    @AutoClose
    StandIn ksef;

    @BeforeEach
    void startTheStandIn() throws IOException {
        ksef = new StandIn(time);
    }

    void connect() {
        connect(Mode.ONLINE, new Credential.Token(Gate.TOKEN), Optional.empty());
    }

    void connect(Mode mode, Credential login, Optional<Seal> offline) {
        connections.change(NIP, new Settings(mode, ksef.address(), QR, Optional.of(login), offline), "admin");
    }

    /** Enough of them for any one fault to be overcome, a minute apart. */
    void rounds() {
        IntStream.range(0, 16).forEach(round -> {
            courier.round();
            time.pass(Duration.ofMinutes(1));
        });
    }

    Delivery document(String number) {
        return deliveries.of(ActivityKind.all()).stream()
                .filter(one -> one.number().equals(number))
                .findFirst()
                .orElseThrow();
    }

    /** Each of so many is accepted once, as the very bytes that are stored, under the number that is stored. */
    void requireAcceptedOnce(int count) {
        assertThat(ksef.registry().accepted().stream()
                        .map(one -> String.join(" ", one.number(), one.hash(), one.ksefNumber())))
                .hasSize(count)
                .containsExactlyInAnyOrderElementsOf(column("""
                        select concat_ws(' ', number, encode(sha256, 'base64'), ksef_number)
                        from invoice join current_xml on current_xml.invoice_id = id join ksef_delivery using (invoice_id) where state = 'ACCEPTED'
                        """));
    }

    byte[] pdfOf(String number) {
        return copies.pdf(document(number).id(), A_CLERK, Language.ENGLISH).getBody();
    }

    byte[] storedXml(String number) {
        return copies.xml(document(number).id(), A_CLERK).getBody();
    }
}
