package pl.taryfa.web.invoices;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.dhatim.fastexcel.Workbook;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.invoices.SheetWriter.Heading;

/** An invoice's annex as a workbook: its lines, the figures behind each line, and the totals by point. */
final class AnnexWorkbook {

    private final Workbook workbook;
    private final String number;
    private final InvoiceContent content;
    private final Language language;

    private AnnexWorkbook(Workbook workbook, Invoice invoice, Language language) {
        this.workbook = workbook;
        this.number = invoice.number();
        this.content = invoice.content();
        this.language = language;
    }

    static byte[] of(Invoice invoice, Language language) {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Taryfa", null)) {
            workbook.properties().setTitle(language.say("annex.title", invoice.number()));
            var annex = new AnnexWorkbook(workbook, invoice, language);
            annex.lines();
            annex.inputs();
            annex.places();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void lines() {
        var sheet = new SheetWriter(
                workbook,
                "annex.lines",
                language,
                new Heading("label.ordinal", 6),
                new Heading("label.point", 12),
                new Heading("label.name", 32),
                new Heading("label.tariff-group", 16),
                new Heading("label.charge", 24),
                new Heading("label.booking", 14),
                new Heading("label.from", 12),
                new Heading("label.to", 12),
                new Heading("label.net-pln", 16),
                new Heading("invoice.quantity", 14),
                new Heading("label.unit", 10),
                new Heading("pdf.invoice", 18),
                new Heading("pdf.position", 12),
                new Heading("label.tariff", 10),
                new Heading("label.clause", 24),
                new Heading("label.calculation", 140));
        int ordinal = 0;
        for (Charge line : content.lines()) {
            Subject subject = line.subject();
            sheet.row(
                    ++ordinal,
                    subject.place().code(),
                    subject.place().name(),
                    subject.place().tariffGroup(),
                    subject.type().label().in(language),
                    subject.reference(),
                    subject.period().from(),
                    subject.period().to(),
                    line.net(),
                    line.quantity().amount(),
                    line.quantity().unit().symbol(),
                    number,
                    content.positionNumber(line),
                    line.citation().tariff(),
                    line.citation().clause(),
                    line.explanation().inOneLine(language));
        }
    }

    private void inputs() {
        var sheet = new SheetWriter(
                workbook,
                "annex.inputs",
                language,
                new Heading("label.ordinal", 6),
                new Heading("label.symbol", 10),
                new Heading("label.meaning", 64),
                new Heading("label.value", 14),
                new Heading("label.unit", 14),
                new Heading("label.clause", 14));
        int ordinal = 0;
        for (Charge line : content.lines()) {
            ordinal++;
            for (Explanation.Input input : line.explanation().inputs()) {
                sheet.row(
                        ordinal,
                        input.symbol(),
                        input.meaning().in(language),
                        input.value(),
                        input.unit(),
                        input.clause());
            }
        }
    }

    private void places() {
        var sheet = new SheetWriter(
                workbook,
                "annex.places",
                language,
                new Heading("label.point", 12),
                new Heading("label.name", 40),
                new Heading("label.net-pln", 18));
        content.annex()
                .forEach(group -> sheet.row(group.place().code(), group.place().name(), group.net()));
        sheet.boldRow(language.say("label.total"), "", content.totals().net());
    }
}
