package pl.taryfa.web.invoices;

import pl.taryfa.common.text.Language;
import pl.taryfa.web.pages.Pdfs;

/** An invoice and its annex by point, for reading and printing. */
public final class InvoicePdf {

    private InvoicePdf() {}

    public static byte[] of(Invoice invoice, Language language) {
        return of(invoice, KsefMarks.NONE, language);
    }

    public static byte[] of(Invoice invoice, KsefMarks marks, Language language) {
        return Pdfs.of("invoices/invoice-pdf", language, context -> {
            context.setVariable("ksef", marks);
            context.setVariable("invoice", invoice);
            context.setVariable("content", invoice.content());
            context.setVariable("document", invoice.document());
            context.setVariable("correction", invoice.document().correction().orElse(null));
            context.setVariable("legend", LegendEntry.of(invoice.document().explainedLines(), language));
        });
    }
}
