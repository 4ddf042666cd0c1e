package pl.taryfa.common.tariff;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Limits;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;

/** The flat form of a tariff file: a few {@code tariff} rows that say what it is, then one row a value. */
public final class FlatTariff {
    private static final Column<String> PARAMETER = Column.required("parameter", Format.TEXT);
    private static final Column<String> KEY = Column.optional("key", Format.TEXT);
    private static final Column<String> VALUE = Column.optional("value", Format.TEXT);
    private static final Column<String> UNIT = Column.optional("unit", Format.TEXT);
    private static final Column<String> CLAUSE = Column.optional("clause", Format.TEXT);
    private static final Column<String> NOTE = Column.optional("note", Format.TEXT);
    private static final Layout LAYOUT = Layout.of("tariff.csv", PARAMETER, KEY, VALUE, UNIT, CLAUSE, NOTE);

    private FlatTariff() {}

    /** As it is stored. It is not meant for a spreadsheet. */
    public static String write(TariffVersion version) {
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(LAYOUT.columns().stream().map(Column::name).toList());
            csv.writeRecord(heading(Stated.ACTIVITY, version.activity().code(), ""));
            csv.writeRecord(heading(Stated.NAME, version.name(), ""));
            csv.writeRecord(heading(Stated.FROM, version.period().from(), version.startNote()));
            csv.writeRecord(heading(Stated.TO, version.period().to(), ""));
            csv.writeRecord(heading(Stated.DECISION, version.decision(), ""));
            version.entries()
                    .forEach(entry -> csv.writeRecord(
                            entry.parameter().name(),
                            entry.key(),
                            entry.value(),
                            entry.parameter().unit().symbol(),
                            entry.clause(),
                            entry.note()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Empty if the file cannot be read as a table at all. */
    static Optional<List<Stated>> read(InputFile file, Findings findings) {
        long faultsBefore = findings.faultCount();
        List<Stated> all = new ArrayList<>();
        new Table(file, LAYOUT, findings)
                .checking(row -> Limits.requireRows(all.size(), Stated.MOST))
                .forEach(row -> all.add(new Stated(
                        spot(row, PARAMETER),
                        spot(row, KEY),
                        spot(row, VALUE),
                        spot(row, UNIT),
                        spot(row, CLAUSE),
                        spot(row, NOTE))));
        return all.isEmpty() && findings.faultCount() > faultsBefore ? Optional.empty() : Optional.of(all);
    }

    private static List<String> heading(String key, Object value, String note) {
        return List.of(Stated.HEADING, key, value.toString(), "", "", note);
    }

    private static Stated.Spot spot(Row row, Column<?> column) {
        return new Stated.Spot(row.asSaved(column), row.number(), column.name());
    }
}
