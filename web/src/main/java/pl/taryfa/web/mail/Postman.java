package pl.taryfa.web.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Hands messages to the SMTP server. One that the server took just before a crash is sent again, under the same id. */
@Component
public class Postman {

    private final MailRepository mails;
    private final Optional<JavaMailSender> server;
    private final String sender;
    private final Clock clock;

    Postman(
            MailRepository mails,
            Optional<JavaMailSender> server,
            @Value("${taryfa.mail-from:}") String sender,
            Clock clock) {
        if (server.isPresent() && !sender.contains("@")) {
            throw new IllegalStateException("A mail server is set, so TARYFA_MAILFROM must give the sender's address.");
        }
        server.ifPresent(Postman::requireTlsForLogin);
        this.mails = mails;
        this.server = server;
        this.sender = sender;
        this.clock = clock;
    }

    /** Without this, a server that offers no STARTTLS would be sent the password in the clear. */
    private static void requireTlsForLogin(JavaMailSender server) {
        if (server instanceof JavaMailSenderImpl client && StringUtils.hasText(client.getUsername())) {
            String protocol = Objects.requireNonNullElse(client.getProtocol(), JavaMailSenderImpl.DEFAULT_PROTOCOL);
            client.getJavaMailProperties().putIfAbsent("mail.%s.starttls.required".formatted(protocol), "true");
        }
    }

    public boolean hasServer() {
        return server.isPresent();
    }

    /** For a secret, which must not stay in the outbox. Throws a {@link MailException} if it is not sent. */
    public void sendUnkept(String recipient, String subject, String body) {
        server.orElseThrow().send(message -> write(message, recipient, subject, body, UUID.randomUUID()));
    }

    /** Makes one attempt, and gives the wait before the next if one is needed. */
    Optional<Duration> deliver(long id) {
        Optional<Mail> waiting = mails.findById(id).filter(mail -> mail.state() == Mail.State.WAITING);
        Optional<Duration> wait = waiting.flatMap(this::attempt);
        waiting.ifPresent(mails::save);
        return wait;
    }

    private Optional<Duration> attempt(Mail mail) {
        if (server.isEmpty()) {
            mail.keep();
            return Optional.empty();
        }
        try {
            server.get()
                    .send(message -> write(message, mail.recipient(), mail.subject(), mail.body(), mail.messageId()));
            mail.sent(clock.instant());
            return Optional.empty();
        } catch (MailException e) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            return mail.failed(String.valueOf(cause.getMessage()).replaceAll("([a-z0-9]+\\.)+\\w+Exception: ?", ""));
        }
    }

    private void write(MimeMessage message, String recipient, String subject, String body, UUID id)
            throws MessagingException {
        var from = new InternetAddress(sender, true);
        var helper = new MimeMessageHelper(message, UTF_8.name());
        helper.setValidateAddresses(true);
        helper.setFrom(from);
        helper.setTo(recipient);
        helper.setSubject(subject);
        helper.setText(body);
        message.setHeader(
                "Message-ID", "<%s@%s>".formatted(id, from.getAddress().replaceFirst(".*@", "")));
        message.setHeader("Auto-Submitted", "auto-generated");
    }
}
