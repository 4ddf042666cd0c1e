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
import pl.taryfa.web.pages.NotFound;

/**
 * Turns a draft into a document. The number is taken under a lock on its series and in the transaction that stores
 * the invoice, so none is skipped or given twice, whatever fails and however many issue at once.
 */
@Service
@Transactional
public class InvoiceIssuer {
    private final InvoiceRepository invoices;
    private final InvoiceArchive archive;
    private final Clearance ksef;
    private final Disputes disputes;
    private final PartyStore parties;
    private final Locks locks;
    private final AuditTrail audit;
    private final Clock clock;

    InvoiceIssuer(
            InvoiceRepository invoices,
            InvoiceArchive archive,
            Clearance ksef,
            Disputes disputes,
            PartyStore parties,
            Locks locks,
            AuditTrail audit,
            Clock clock) {
        this.invoices = invoices;
        this.archive = archive;
        this.ksef = ksef;
        this.disputes = disputes;
        this.parties = parties;
        this.locks = locks;
        this.audit = audit;
        this.clock = clock;
    }

    /** Adds a document to its contract's month. The database refuses one that does not follow on from the last. */
    public InvoiceSummary issue(Document draft, long revision, String actor) {
        InvoiceSummary stored = keep(draft, numberToCite(draft), revision, actor);
        if (draft.kind().isTaxDocument()) {
            ksef.issued(stored.id());
        }
        disputes.issued(stored, draft, actor);
        return stored;
    }

    /** Takes back a month's last tax document by a correction that is for Taryfa's books alone. */
    public InvoiceSummary annul(long id, String actor) {
        IssuedInvoice stored = invoices.findById(id).orElseThrow(NotFound::new);
        InvoiceSummary annulled = stored.summary();
        if (invoices.findLast(annulled.month(), annulled.contract(), true)
                        .orElseThrow()
                        .summary()
                        .id()
                != id) {
            throw new Refusal("invoice.not-the-last", annulled.number());
        }
        return keep(archive.open(stored).annulled(), Optional.empty(), stored.revision(), actor);
    }

    /** Writes a tax document's XML again from what was issued, with the citation that it would have today. */
    public void rewrite(long id, Optional<String> correctedKsefNumber) {
        Invoice invoice = archive.open(invoices.findById(id).orElseThrow(NotFound::new));
        invoices.keepRewrittenXml(id, checkedXml(invoice, correctedKsefNumber, clock.instant()));
    }

    private InvoiceSummary keep(Document draft, Optional<String> correctedKsefNumber, long revision, String actor) {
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
            invoices.keepXml(stored.id(), checkedXml(invoice, correctedKsefNumber, now));
        }
        audit.record(actor, "audit.invoice-issued", invoice.number(), content.contract(), content.month());
        return stored;
    }

    private Optional<String> numberToCite(Document draft) {
        InvoiceContent content = draft.content();
        return draft.correction()
                .filter(correction -> draft.kind().isTaxDocument())
                .map(correction -> invoices.findFirstByMonthAndContractAndNumberOrderByIdDesc(
                        content.month().firstDate(), content.contract(), correction.number()))
                .flatMap(original -> ksef.numberToCite(original.summary().id()));
    }

    private static byte[] checkedXml(Invoice invoice, Optional<String> correctedKsefNumber, Instant now) {
        byte[] xml = Fa3Xml.of(invoice, correctedKsefNumber, now);
        Fa3Check.requireSound(xml, invoice.document());
        return xml;
    }

    private InvoiceNumber nextNumber(Operator seller, String series, int year) {
        return new InvoiceNumber(series, year, invoices.lastSequence(seller.nip(), series, year) + 1);
    }
}
