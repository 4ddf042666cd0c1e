package pl.taryfa.web.ksef;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.ksef.client.KsefClient.Session;
import pl.taryfa.web.ksef.client.Status;
import pl.taryfa.web.mail.Correspondence;

/** Stores what the job learns, each step in a transaction of its own so that none is held open over a call. */
@Component
@Transactional
class Progress {
    /** After so many failures of KSeF's own on one document, a clerk is told. */
    private static final int MOST_MISHAPS = 5;

    private final Deliveries deliveries;
    private final Correspondence mail;

    Progress(Deliveries deliveries, Correspondence mail) {
        this.deliveries = deliveries;
        this.mail = mail;
    }

    /** False, with nothing changed, if a clerk has dealt with one of them since they were read. */
    boolean putIn(Session session, List<Delivery> documents, LocalDate today) {
        deliveries.takeTurn();
        if (!documents.stream().allMatch(this::isUnchanged)) {
            return false;
        }
        for (Delivery document : documents) {
            deliveries.putIn(document.id(), session, document.isOfflineOn(today));
            log(
                    document,
                    Text.of(session.batch() ? "ksef-event.in-batch" : "ksef-event.in-session", session.reference()));
        }
        return true;
    }

    void accept(Delivery document, KsefNumber number, String session, String eventKey) {
        settle(document, () -> {
            deliveries.accept(document.id(), number, Optional.of(session));
            log(document, Text.of(eventKey, number.value()));
        });
    }

    void reject(Delivery document, Text cause) {
        settle(document, () -> {
            deliveries.reject(document.id(), cause);
            log(document, cause);
            Text subject = Text.of("ksef.rejected-subject", document.number());
            mail.toOperator(
                    new Correspondence.Message(
                            document.activity(),
                            subject,
                            say -> List.of(say.text(subject), say.text(cause)),
                            "/invoices/%d/ksef".formatted(document.id())),
                    Stream.empty());
        });
    }

    /** It never reached its session, which is closed, so it can be sent again with no risk. */
    void missed(Delivery document) {
        settle(document, () -> {
            deliveries.requeue(document.id(), document.mishaps());
            log(document, Text.of("ksef-event.missed"));
        });
    }

    /** KSeF failed to process it, through no fault of the document. */
    void mishap(Delivery document, Status status) {
        if (document.mishaps() + 1 >= MOST_MISHAPS) {
            reject(document, Text.of("ksef-cause.kept-failing", status.inWords()));
            return;
        }
        settle(document, () -> {
            deliveries.requeue(document.id(), document.mishaps() + 1);
            log(document, Text.of("ksef-event.mishap", status.inWords()));
        });
    }

    private void settle(Delivery document, Runnable change) {
        deliveries.takeTurn();
        if (deliveries.find(document.id()).orElseThrow().state() == Delivery.State.SENT) {
            change.run();
        }
    }

    private boolean isUnchanged(Delivery document) {
        return deliveries.find(document.id()).equals(Optional.of(document));
    }

    private void log(Delivery document, Text event) {
        deliveries.log(document.id(), "", event);
    }
}
