package pl.taryfa.web.invoices;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.text.Language;

/** An invoice's annex as a workbook: its lines, the figures behind each line, and the totals by point. */
final class AnnexWorkbook {

    private record LineInput(Subject subject, Explanation.Input input) {}

    private final Workbook workbook;
    private final Invoice invoice;
    private final Language language;

    private AnnexWorkbook(Workbook workbook, Invoice invoice, Language language) {
        this.workbook = workbook;
        this.invoice = invoice;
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
        sheet("annex.lines", invoice.content().lines())
                .column("label.point", 12, line -> line.subject().place().code())
                .column("label.name", 32, line -> line.subject().place().name())
                .column("label.tariff-group", 16, line -> line.subject().place().tariffGroup())
                .column("label.charge", 24, line -> line.subject().type().label())
                .column("label.booking", 14, line -> line.subject().reference())
                .column("label.from", 12, line -> line.subject().period().from())
                .column("label.to", 12, line -> line.subject().period().to())
                .column("label.net-pln", 16, Charge::net)
                .column("invoice.quantity", 14, line -> line.quantity().amount())
                .column("label.unit", 10, line -> line.quantity().unit().symbol())
                .column("pdf.position", 8, invoice.content()::positionNumber)
                .column("label.tariff", 10, line -> line.citation().tariff())
                .column("label.clause", 24, line -> line.citation().clause())
                .column("label.calculation", 140, line -> line.explanation().inOneLine(language));
    }

    private void inputs() {
        List<LineInput> inputs = invoice.content().lines().stream()
                .flatMap(
                        line -> line.explanation().inputs().stream().map(input -> new LineInput(line.subject(), input)))
                .toList();
        sheet("annex.inputs", inputs)
                .column("label.booking", 14, row -> row.subject().reference())
                .column("label.charge", 24, row -> row.subject().type().label())
                .column("label.from", 12, row -> row.subject().period().from())
                .column("label.symbol", 10, row -> row.input().symbol())
                .column("label.meaning", 64, row -> row.input().meaning())
                .column("label.value", 14, row -> row.input().value())
                .column("label.unit", 14, row -> row.input().unit())
                .column("label.clause", 14, row -> row.input().clause());
    }

    private void places() {
        sheet("annex.places", invoice.content().annex())
                .column("label.point", 12, group -> group.place().code())
                .column("label.name", 40, group -> group.place().name())
                .column("label.net-pln", 18, PlaceLines::net);
    }

    /** Every row starts with the invoice's number, so that rows of several annexes can be pasted together. */
    private <T> SheetWriter<T> sheet(String nameKey, List<T> rows) {
        return new SheetWriter<>(workbook, nameKey, language, rows).column("pdf.invoice", 18, row -> invoice.number());
    }
}
