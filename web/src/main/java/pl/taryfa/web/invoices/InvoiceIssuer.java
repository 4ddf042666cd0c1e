package pl.taryfa.web.invoices;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.database.Locks;

/**
 * Turns a draft into a tax document. The number is taken under a lock on its series and in the transaction that stores
 * the invoice, so none is skipped or given twice, whatever fails and however many issue at once.
 */
@Service
public class InvoiceIssuer {

    private final InvoiceRepository invoices;
    private final Locks locks;
    private final AuditTrail audit;
    private final Clock clock;

    InvoiceIssuer(InvoiceRepository invoices, Locks locks, AuditTrail audit, Clock clock) {
        this.invoices = invoices;
        this.locks = locks;
        this.audit = audit;
        this.clock = clock;
    }

    /** The invoice of the draft's contract and month: a new one, or the one that was issued before. */
    @Transactional
    public InvoiceSummary issue(InvoiceContent draft, long revision, String actor) {
        locks.exclusive("invoice series " + draft.seller().activity().series());
        return invoices.findByMonthAndContract(draft.month().firstDate(), draft.contract())
                .map(IssuedInvoice::summary)
                .orElseGet(() -> issueNew(draft, revision, actor));
    }

    private InvoiceSummary issueNew(InvoiceContent draft, long revision, String actor) {
        Instant now = clock.instant();
        if (!draft.month().hasEndedBy(now)) {
            throw new Refusal("invoice.month-not-ended", draft.month());
        }
        LocalDate today = LocalDate.ofInstant(now, GasDay.WARSAW);
        InvoiceNumber number = nextNumber(draft.seller(), today.getYear());
        Invoice invoice = Invoice.issued(number, today, draft);
        InvoiceSummary stored = invoices.saveAndFlush(new IssuedInvoice(number, invoice, revision, now, actor))
                .summary();
        invoices.keepXml(stored.id(), Fa3Xml.of(invoice, now));
        audit.record(actor, "audit.invoice-issued", invoice.number(), draft.contract(), draft.month());
        return stored;
    }

    private InvoiceNumber nextNumber(Operator seller, int year) {
        String series = seller.activity().series();
        return new InvoiceNumber(series, year, invoices.lastSequence(seller.nip(), series, year) + 1);
    }
}
