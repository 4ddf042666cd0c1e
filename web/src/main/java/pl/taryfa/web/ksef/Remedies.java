package pl.taryfa.web.ksef;

import java.time.Clock;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.billing.Drafts;
import pl.taryfa.web.billing.Runs;
import pl.taryfa.web.invoices.Clearance;
import pl.taryfa.web.invoices.Fa3Xml;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.InvoiceIssuer;
import pl.taryfa.web.invoices.InvoiceSummary;
import pl.taryfa.web.payments.Payments;

/** What a clerk can do about a document that has no KSeF number. */
@Service
@Transactional
class Remedies {
    private final Deliveries deliveries;
    private final Connections connections;
    private final Clearance clearance;
    private final InvoiceArchive archive;
    private final InvoiceIssuer issuer;
    private final Drafts drafts;
    private final Runs runs;
    private final Payments payments;
    private final AuditTrail audit;
    private final Clock clock;

    Remedies(
            Deliveries deliveries,
            Connections connections,
            Clearance clearance,
            InvoiceArchive archive,
            InvoiceIssuer issuer,
            Drafts drafts,
            Runs runs,
            Payments payments,
            AuditTrail audit,
            Clock clock) {
        this.deliveries = deliveries;
        this.connections = connections;
        this.clearance = clearance;
        this.archive = archive;
        this.issuer = issuer;
        this.drafts = drafts;
        this.runs = runs;
        this.payments = payments;
        this.audit = audit;
        this.clock = clock;
    }

    /** Queues the same bytes. */
    Text send(long id, String clerk) {
        Delivery document = take(id, Delivery::canBeSent);
        if (!numberToCite(document).equals(Fa3Xml.citedNumber(archive.xmlOf(id)))) {
            throw new Refusal("ksef.cites-otherwise");
        }
        queue(document);
        return done(document, clerk, "ksef-event.queued");
    }

    /** Queues the same document in newly written XML. For a rejected offline one, that is a technical correction. */
    Text rewrite(long id, String clerk) {
        Delivery document = take(id, Delivery::canBeSent);
        issuer.rewrite(id, numberToCite(document));
        queue(document);
        if (document.isRejected()
                && document.declaredOffline()
                && document.correctsHash().isEmpty()) {
            deliveries.correctsHash(id, document.hash());
        }
        return done(document, clerk, "ksef-event.rewritten");
    }

    /** For a document that reached KSeF by other means. */
    Text recordNumber(long id, KsefNumber number, String clerk) {
        Delivery document = take(id, Delivery::canBeRecorded);
        if (!number.nip().equals(document.nip())) {
            throw new Refusal("ksef.number-of-another-seller", number.nip(), document.nip());
        }
        if (number.acceptedOn().isBefore(document.issueDate())
                || number.acceptedOn().isAfter(new ClockTime(clock.instant()).date())) {
            throw new Refusal("ksef.number-of-another-day", number.acceptedOn(), document.issueDate());
        }
        deliveries.numbered(number).filter(other -> other.id() != id).ifPresent(other -> {
            throw new Refusal("ksef.number-in-use");
        });
        restart(document, Delivery.State.WAITING);
        deliveries.accept(id, number, Optional.empty());
        return done(document, clerk, "ksef-event.recorded", number.value());
    }

    Text markOutside(long id, String clerk) {
        Delivery document = take(id, Delivery::canBeRecorded);
        restart(document, Delivery.State.OUTSIDE);
        return done(document, clerk, "ksef-event.outside");
    }

    /** Takes a rejected document back and runs its month again, which drafts it anew under the next number. */
    Text annul(long id, SignedIn clerk) {
        // The drafts' locks come before the deliveries', as they do in issuing. A refusal below undoes this.
        InvoiceSummary correction = drafts.annul(id, clerk.login());
        Delivery document = take(id, Delivery::isRejected);
        restart(document, Delivery.State.ANNULLED);
        deliveries.start(correction.id(), Delivery.State.ANNULLED, connections.of(document.nip()));
        deliveries.log(correction.id(), clerk.login(), Text.of("ksef-event.annuls", document.number()));
        payments.cancelOut(archive.summary(id, clerk), correction, clerk.login());
        runs.start(document.activity(), document.month(), clerk.login());
        return done(document, clerk.login(), "ksef-event.annulled", correction.number());
    }

    private Delivery take(long id, Predicate<Delivery> allowed) {
        deliveries.takeTurn();
        return deliveries.find(id).filter(allowed).orElseThrow(() -> new Refusal("ksef.moved-on"));
    }

    private Optional<String> numberToCite(Delivery document) {
        return deliveries.originalOf(document).flatMap(original -> clearance.numberToCite(original.id()));
    }

    private void queue(Delivery document) {
        if (!connections.of(document.nip()).isOn()) {
            throw new Refusal("ksef.is-off", document.nip());
        }
        restart(document, Delivery.State.WAITING);
    }

    private void restart(Delivery document, Delivery.State state) {
        deliveries.start(document.id(), state, connections.of(document.nip()));
    }

    private Text done(Delivery document, String clerk, String eventKey, Object... args) {
        Text event = Text.of(eventKey, args);
        deliveries.log(document.id(), clerk, event);
        audit.record(
                clerk,
                eventKey.replace("ksef-event.", "audit.ksef-"),
                Stream.concat(Stream.of(document.number()), Stream.of(args)).toArray());
        return event;
    }
}
