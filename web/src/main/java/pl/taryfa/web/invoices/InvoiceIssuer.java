package pl.taryfa.web.invoices;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.database.Locks;

/**
 * Turns a draft into a document. The number is taken under a lock on its series and in the transaction that stores
 * the invoice, so none is skipped or given twice, whatever fails and however many issue at once.
 */
@Service
public class InvoiceIssuer {

    private final InvoiceRepository invoices;
    private final PartyStore parties;
    private final Locks locks;
    private final AuditTrail audit;
    private final Disputes disputes;
    private final Clock clock;

    InvoiceIssuer(
            InvoiceRepository invoices,
            Disputes disputes,
            PartyStore parties,
            Locks locks,
            AuditTrail audit,
            Clock clock) {
        this.parties = parties;
        this.invoices = invoices;
        this.locks = locks;
        this.disputes = disputes;
        this.audit = audit;
        this.clock = clock;
    }

    /** Adds a document to its contract's month. The database refuses one that does not follow on from the last. */
    @Transactional
    public InvoiceSummary issue(Document draft, long revision, String actor) {
        InvoiceContent content = draft.content();
        String series = draft.kind().series(content.seller().activity());
        locks.exclusive("invoice series " + series);
        Instant now = clock.instant();
        if (!content.month().hasEndedBy(now)) {
            throw new Refusal("invoice.month-not-ended", content.month());
        }
        LocalDate today = new ClockTime(now).date();
        InvoiceNumber number = nextNumber(content.seller(), series, today.getYear());
        Invoice invoice = Invoice.issued(number, today, draft, parties.termsOf(content.contract()));
        Optional<Long> previous = invoices.findLast(
                        content.month(), content.contract(), draft.kind().isTaxDocument())
                .map(last -> last.summary().id());
        InvoiceSummary stored = invoices.saveAndFlush(
                        new IssuedInvoice(number, invoice, previous, revision, now, actor))
                .summary();
        if (draft.kind().isTaxDocument()) {
            invoices.keepXml(stored.id(), Fa3Xml.of(invoice, now));
        }
        audit.record(actor, "audit.invoice-issued", invoice.number(), content.contract(), content.month());
        disputes.issued(stored, draft, actor);
        return stored;
    }

    private InvoiceNumber nextNumber(Operator seller, String series, int year) {
        return new InvoiceNumber(series, year, invoices.lastSequence(seller.nip(), series, year) + 1);
    }
}
