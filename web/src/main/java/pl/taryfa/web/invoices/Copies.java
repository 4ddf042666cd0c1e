package pl.taryfa.web.invoices;

import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;

/** The files of an issued document, for a user who may see it. */
@Service
public class Copies {
    private final InvoiceArchive archive;
    private final Clearance ksef;

    Copies(InvoiceArchive archive, Clearance ksef) {
        this.archive = archive;
        this.ksef = ksef;
    }

    public ResponseEntity<byte[]> pdf(long id, SignedIn user, Language language) {
        Invoice invoice = archive.open(id, user);
        return Download.PDF.of(invoice.fileName("pdf"), InvoicePdf.of(invoice, ksef.marksOf(id), language));
    }

    public ResponseEntity<byte[]> annex(long id, SignedIn user, Language language) {
        Invoice invoice = archive.open(id, user);
        return Download.XLSX.of(invoice.fileName("xlsx"), AnnexWorkbook.of(invoice, language));
    }

    public ResponseEntity<byte[]> xml(long id, SignedIn user) {
        InvoiceArchive.XmlFile xml = archive.xml(id, user);
        return Download.XML.of(xml.name(), xml.content());
    }

    /** KSeF's official receipt, the UPO. */
    public ResponseEntity<byte[]> receipt(long id, SignedIn user) {
        InvoiceSummary invoice = archive.summary(id, user);
        return Download.XML.of(
                Download.fileName("UPO " + invoice.number(), "xml"),
                ksef.receiptOf(id).orElseThrow(NotFound::new));
    }
}
