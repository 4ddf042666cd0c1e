package pl.taryfa.web.mail;

import static java.util.stream.Collectors.joining;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.pages.Search;
import pl.taryfa.web.pages.Wording;

/** Keeps each message in the transaction that causes it, so that none is sent for what did not happen and none is lost. */
@Service
@Transactional
public class Outbox {

    private final MailRepository mails;
    private final SchedulerClient scheduler;
    private final Locks locks;
    private final Clock clock;
    private final String address;

    Outbox(
            MailRepository mails,
            SchedulerClient scheduler,
            Locks locks,
            Clock clock,
            @Value("${taryfa.address:}") String address) {
        this.mails = mails;
        this.scheduler = scheduler;
        this.locks = locks;
        this.clock = clock;
        this.address = address.replaceFirst("/+$", "");
    }

    /** A party with no address gets a message too, so that a clerk can see that it was not told. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void post(Letter letter) {
        String subject = Stream.of(Language.values())
                .map(language -> letter.subject().in(language).replaceFirst("\\.$", ""))
                .collect(joining(" / "));
        String body = Stream.of(Language.values())
                .map(language -> bodyOf(letter, language))
                .collect(joining("\n\n----\n\n"));
        for (String recipient : letter.addresses().isEmpty() ? Set.of("") : new TreeSet<>(letter.addresses())) {
            enqueue(mails.save(new Mail(letter, recipient, subject, body, clock.instant())));
        }
    }

    public long failures(Set<ActivityKind> own) {
        return mails.countByStateAndActivityIn(Mail.State.FAILED, own);
    }

    /** Queues every message that has been given up. */
    public void sendFailedAgain() {
        List<Mail> failed = mails.findAll(Search.among("state", List.of(Mail.State.FAILED)));
        failed.forEach(mail -> sendAgain(mail.id(), ActivityKind.all()));
    }

    void sendAgain(long id, Set<ActivityKind> own) {
        locks.exclusive("mail " + id);
        Mail mail = mails.require(id, own);
        mail.sendAgain();
        enqueue(mail);
    }

    private void enqueue(Mail mail) {
        if (mail.state() == Mail.State.WAITING) {
            // A job of its own each time: the last one may not have left the queue yet.
            scheduler.scheduleIfNotExists(
                    MailJob.TASK.instance(mail.id() + " " + UUID.randomUUID()).scheduledTo(Instant.EPOCH));
        }
    }

    private String bodyOf(Letter letter, Language language) {
        String link = address.isEmpty() ? language.say("mail.see-taryfa") : address + letter.page();
        return String.join("\n", letter.lines().apply(new Wording(language))) + "\n\n" + link;
    }
}
