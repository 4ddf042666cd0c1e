package pl.taryfa.web.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static pl.taryfa.common.facts.Columns.CANCELLED;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Address;

/**
 * One row being typed in.
 *
 * @param replacing whether it changes a stored row, whose key then stays as it is
 */
record RowForm(Layout layout, Map<String, String> cells, boolean replacing, List<Finding> faults) {

    private static final String REPLACING = "replacing";

    static RowForm of(Layout layout, Map<String, String> parameters) {
        Map<String, String> cells = new LinkedHashMap<>();
        layout.columns().forEach(column -> cells.put(column.name(), parameters.getOrDefault(column.name(), "")));
        return new RowForm(layout, cells, parameters.containsKey(REPLACING), List.of());
    }

    /** The query that opens the form on a stored row. */
    static String queryFor(Layout layout, WrittenRow row) {
        Map<String, String> parameters = new LinkedHashMap<>(Map.of(REPLACING, "yes"));
        layout.columns().forEach(column -> parameters.put(column.name(), row.cell(column)));
        parameters.values().removeIf(String::isEmpty);
        return Address.query(parameters);
    }

    RowForm refusedFor(List<Finding> found) {
        return new RowForm(layout, cells, replacing, found);
    }

    /** The row as a file with its header, which is how it is checked, saved and kept. */
    InputFile asFile() {
        var text = new StringWriter();
        try (CsvWriter csv =
                CsvWriter.builder().quoteStrategy(QuoteStrategies.ALWAYS).build(text)) {
            csv.writeRecord(cells.keySet()).writeRecord(cells.values());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return InputFile.of(layout.fileName(), text.toString().getBytes(UTF_8));
    }

    /** Only a stored row can be cancelled. */
    public List<Field> fields() {
        return Field.of(layout).stream()
                .filter(field -> replacing || field.column() != CANCELLED)
                .toList();
    }

    /** The faults in one field or, for an empty name, those of the row as a whole. */
    public List<Text> faultsIn(String name) {
        return faults.stream()
                .filter(fault -> fault.column().equals(name))
                .map(Finding::cause)
                .toList();
    }
}
