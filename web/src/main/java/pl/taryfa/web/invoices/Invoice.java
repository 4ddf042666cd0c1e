package pl.taryfa.web.invoices;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.ContractTerms;
import pl.taryfa.web.pages.Download;

/** A document with its number and dates. */
public record Invoice(String number, LocalDate issueDate, LocalDate dueDate, boolean draft, Document document) {

    /** A draft, dated as if issued on some day, under a number that no series has. */
    public static Invoice draft(Document document, LocalDate date) {
        return draft(document, date, ContractTerms.USUAL);
    }

    /** The same, due as a contract's terms say. */
    public static Invoice draft(Document document, LocalDate date, ContractTerms terms) {
        String number = "PROJEKT/%s/%s"
                .formatted(document.content().month(), document.content().contract());
        return new Invoice(number, date, terms.dueDate(date), true, document);
    }

    static Invoice issued(InvoiceNumber number, LocalDate date, Document document, ContractTerms terms) {
        return new Invoice(number.toString(), date, terms.dueDate(date), false, document);
    }

    public InvoiceContent content() {
        return document.content();
    }

    public Text title() {
        return Text.of("document-title." + document.kind().code(), number);
    }

    /** The correction that takes the month from this document to another state. */
    public Document correctedTo(InvoiceContent after) {
        return correctedTo(after, Repricings.NONE);
    }

    /** The same, where something is known of why lines have changed. */
    public Document correctedTo(InvoiceContent after, Repricings known) {
        return corrected(after, Reason.of(content(), after, known));
    }

    /** The correction that takes everything back, addressed as this document was. */
    public Document withdrawn(List<Reason> reasons) {
        return corrected(content().withLines(List.of()), reasons);
    }

    /** The correction that returns the month to where it stood before this document. */
    Document annulled() {
        InvoiceContent before = document.correction()
                .map(Correction::before)
                .orElseGet(() -> content().withLines(List.of()));
        return corrected(before, List.of(Reason.ANNULLED));
    }

    /** The number as a file may be named. */
    public String fileName(String extension) {
        return Download.fileName(number, extension);
    }

    private Document corrected(InvoiceContent after, List<Reason> reasons) {
        var correction = new Correction(
                document.correction().map(Correction::number).orElse(number),
                document.correction().map(Correction::date).orElse(issueDate),
                content(),
                reasons);
        return new Document(document.kind().correction(), after, Optional.of(correction));
    }
}
