package pl.taryfa.web.invoices;

import java.util.List;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.pages.SheetWriter;

/** A document's annex as a workbook: what a correction changes, all the month's lines, their figures and their totals. */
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
        return SheetWriter.workbook(language.say("annex.title", invoice.number()), workbook -> {
            var annex = new AnnexWorkbook(workbook, invoice, language);
            if (invoice.document().correction().isPresent()) {
                annex.changes();
            }
            annex.lines();
            annex.inputs();
            annex.places();
        });
    }

    private void changes() {
        subjects(sheet("annex.changes", invoice.document().changes()), LineChange::subject)
                .column("change.before", 16, LineChange::netBefore)
                .column("change.after", 16, LineChange::netAfter)
                .column("change.difference", 16, LineChange::difference)
                .column(
                        "change.calculation-before",
                        80,
                        change -> change.before().map(this::calculation))
                .column("change.calculation-after", 80, change -> change.after().map(this::calculation));
    }

    private void lines() {
        subjects(sheet("annex.lines", invoice.content().lines()), Charge::subject)
                .column("label.net-pln", 16, Charge::net)
                .column("invoice.quantity", 14, line -> line.quantity().amount())
                .column("label.unit", 10, line -> line.quantity().unit().symbol())
                .column("pdf.position", 8, invoice.content()::positionNumber)
                .column("label.tariff", 10, line -> line.citation().tariff())
                .column("label.clause", 24, line -> line.citation().clause())
                .column("label.calculation", 140, this::calculation);
    }

    private void inputs() {
        List<LineInput> inputs = invoice.content().lines().stream()
                .flatMap(
                        line -> line.explanation().inputs().stream().map(input -> new LineInput(line.subject(), input)))
                .toList();
        sheet("annex.inputs", inputs)
                .column("label.point", 12, row -> code(row.subject().place()))
                .column("label.name", 32, row -> row.subject().place())
                .column("label.reference", 18, row -> row.subject().reference())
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
                .column("label.point", 12, group -> code(group.place()))
                .column("label.name", 40, PlaceLines::place)
                .column("label.net-pln", 18, PlaceLines::net);
    }

    private static <T> SheetWriter<T> subjects(SheetWriter<T> sheet, Function<T, Subject> subject) {
        return sheet.column("label.point", 12, subject.andThen(of -> code(of.place())))
                .column("label.name", 32, subject.andThen(Subject::place))
                .column(
                        "label.tariff-group",
                        16,
                        subject.andThen(of -> of.place().tariffGroup()))
                .column("label.charge", 30, subject.andThen(of -> of.type().label()))
                .column("label.reference", 18, subject.andThen(Subject::reference))
                .column("label.from", 12, subject.andThen(of -> of.period().from()))
                .column("label.to", 12, subject.andThen(of -> of.period().to()));
    }

    /** Only a point has a code that the customer knows. */
    private static String code(Place place) {
        return place.isBuiltIn() ? "" : place.code();
    }

    private String calculation(Charge line) {
        return line.explanation().inOneLine(language);
    }

    /** Every row starts with the invoice's number, so that rows of several annexes can be pasted together. */
    private <T> SheetWriter<T> sheet(String nameKey, List<T> rows) {
        return new SheetWriter<>(workbook, nameKey, language, rows)
                .column("invoice.number", 22, row -> invoice.number());
    }
}
