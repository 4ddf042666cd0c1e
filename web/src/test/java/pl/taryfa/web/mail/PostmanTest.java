package pl.taryfa.web.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.testing.ApplicationTest;

class PostmanTest extends ApplicationTest {
    private static final Letter LETTER =
            new Letter(ActivityKind.STORAGE, "Klient", Set.of(), Text.of("orders.title"), say -> List.of(), "/");

    @AutoClose("stop")
    final GreenMail server = new GreenMail(ServerSetup.SMTP.dynamicPort());

    @AutoClose("stop")
    final GreenMail secured = new GreenMail(ServerSetup.SMTPS.dynamicPort());

    final JavaMailSenderImpl client = new JavaMailSenderImpl();

    @Autowired
    MailRepository mails;

    @Autowired
    Clock clock;

    private Postman postman;
    private long id;

    @BeforeEach
    void writeAMessage() {
        server.start();
        client.setHost("127.0.0.1");
        client.setPort(server.getSmtp().getPort());
        postman = new Postman(mails, Optional.of(client), "taryfa@example.com", clock);
        id = mails.save(new Mail(
                        LETTER, "k1@example.com", "Zażółć\r\nBcc: x@example.com", "<b>gęślą</b>", time.instant()))
                .id();
    }

    @Test
    void aMessageIsSentOnceAsPlainText() throws Exception {
        assertThat(postman.deliver(id)).isEmpty();
        assertThat(postman.deliver(id)).isEmpty();

        assertThat(server.getReceivedMessages()).hasSize(1);
        MimeMessage message = server.getReceivedMessages()[0];
        assertThat(message.getSubject()).startsWith("Zażółć");
        assertThat(message.getHeader("Bcc")).isNull();
        assertThat(message.getContentType()).startsWith("text/plain");
        assertThat(message.getContent()).asString().contains("<b>gęślą</b>");
    }

    @Test
    void theWaitsDoubleUntilItIsGivenUpAndItCanThenBeSentAgain() {
        client.setUsername("taryfa");
        client.setPassword("wrong");
        client.getJavaMailProperties().put("mail.smtp.auth", "true");

        List<Optional<Duration>> waits = Stream.generate(() -> postman.deliver(id))
                .limit(Mail.MOST_ATTEMPTS)
                .toList();

        assertThat(waits)
                .startsWith(Optional.of(Duration.ofSeconds(15)), Optional.of(Duration.ofSeconds(30)))
                .last()
                .isEqualTo(Optional.empty());
        Mail mail = mails.findById(id).orElseThrow();
        assertThat(mail.state()).isEqualTo(Mail.State.FAILED);
        assertThat(mail.failure()).isNotBlank().doesNotContain("Exception");

        server.setUser("taryfa", "wrong");
        mail.sendAgain();
        postman.deliver(mails.save(mail).id());
        assertThat(server.getReceivedMessages()).hasSize(1);
    }

    @Test
    void aLoginIsNotSentToAServerWithoutTls() {
        deliverWithLogin(server);

        assertThat(server.getReceivedMessages()).isEmpty();
        assertThat(mails.findById(id).orElseThrow().failure()).contains("STARTTLS is required");
    }

    @Test
    void aLoginIsSentOverTls() {
        secured.start();
        client.setPort(secured.getSmtps().getPort());
        // GreenMail's certificate is its own, and names no host.
        client.getJavaMailProperties()
                .putAll(Map.of(
                        "mail.smtp.ssl.enable",
                        "true",
                        "mail.smtp.ssl.trust",
                        "127.0.0.1",
                        "mail.smtp.ssl.checkserveridentity",
                        "false"));

        deliverWithLogin(secured);

        assertThat(secured.getReceivedMessages()).hasSize(1);
    }

    private void deliverWithLogin(GreenMail to) {
        to.setUser("taryfa", "secret");
        client.setUsername("taryfa");
        client.setPassword("secret");
        new Postman(mails, Optional.of(client), "taryfa@example.com", clock).deliver(id);
    }

    @Test
    void withNoServerItIsKept() {
        new Postman(mails, Optional.empty(), "", clock).deliver(id);

        assertThat(mails.findById(id).orElseThrow().state()).isEqualTo(Mail.State.KEPT);
    }
}
