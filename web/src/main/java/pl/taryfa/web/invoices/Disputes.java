package pl.taryfa.web.invoices;

import java.util.List;
import pl.taryfa.common.overview.Value;
import pl.taryfa.web.access.SignedIn;

/** The complaints about documents, as far as a document needs to know of them. */
public interface Disputes {
    /**
     * A case that is linked with a document.
     *
     * @param settles true if the document is the correction that the case led to
     */
    record Dispute(String number, Value standing, boolean settles) {}

    List<Dispute> about(long invoiceId, SignedIn user);

    /** Called in the transaction that issues a document. */
    void issued(InvoiceSummary summary, Document document, String actor);
}
