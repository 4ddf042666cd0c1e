package pl.taryfa.web.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Address;

/**
 * One row being typed in.
 *
 * @param seen the stored row's cells when the form was opened on it; none for a new row. Its key stays as it is.
 */
public record RowForm(Layout layout, Map<String, String> cells, Map<String, String> seen, List<Finding> faults) {
    private static final String REPLACING = "replacing";

    public static RowForm opened(Layout layout, Map<String, String> query) {
        Map<String, String> cells = cells(layout, query, "");
        return new RowForm(layout, cells, query.containsKey(REPLACING) ? cells : Map.of(), List.of());
    }

    public static RowForm sent(Layout layout, Map<String, String> fields) {
        return new RowForm(
                layout,
                cells(layout, fields, ""),
                fields.containsKey(REPLACING) ? cells(layout, fields, "seen-") : Map.of(),
                List.of());
    }

    /** A row that nobody typed in. */
    public static RowForm of(Layout layout, WrittenRow row) {
        return opened(layout, new LaidOut(layout, row).cells());
    }

    /** A stored row, about to be changed. */
    public static RowForm changing(Layout layout, WrittenRow row) {
        Map<String, String> cells = of(layout, row).cells();
        return new RowForm(layout, cells, cells, List.of());
    }

    /** The address of the form with some cells filled in, which are those of a stored row or the start of a new one. */
    public static String addressFor(Layout layout, WrittenRow row, boolean stored) {
        return "/office/data/%s/row%s".formatted(layout.name(), queryFor(layout, row, stored));
    }

    /** The query with which any such form opens. */
    public static String queryFor(Layout layout, WrittenRow row, boolean stored) {
        Map<String, String> parameters = new LinkedHashMap<>(stored ? Map.of(REPLACING, "yes") : Map.of());
        layout.columns().forEach(column -> parameters.put(column.name(), row.cell(column)));
        parameters.values().removeIf(String::isEmpty);
        return Address.query(parameters);
    }

    /** With its numbers as a reader of some language would type them. */
    public RowForm in(Language language) {
        Map<String, String> typed = new LinkedHashMap<>(cells);
        typed.replaceAll(
                (name, cell) -> field(name).format().kind() == Format.Kind.NUMBER ? language.numbers(cell) : cell);
        return new RowForm(layout, typed, seen, faults);
    }

    public boolean replacing() {
        return !seen.isEmpty();
    }

    public RowForm refusedFor(List<Finding> found) {
        return new RowForm(layout, cells, seen, found);
    }

    /** The row as a file with its header, which is how it is checked, saved and kept. */
    public InputFile asFile() {
        return layout.file(List.of(cells));
    }

    public List<Field> fields() {
        return Field.of(layout);
    }

    /** A new row cannot be cancelled. */
    public List<Field> fieldsToFill() {
        return fields().stream()
                .filter(field -> replacing() || field.column() != Columns.CANCELLED)
                .toList();
    }

    public Field field(String name) {
        return new Field(layout, layout.column(name));
    }

    /** The faults in one field or, for an empty name, those of the row as a whole. */
    public List<Text> faultsIn(String name) {
        return faults.stream()
                .filter(fault -> fault.column().equals(name))
                .map(Finding::cause)
                .toList();
    }

    private static Map<String, String> cells(Layout layout, Map<String, String> parameters, String prefix) {
        Map<String, String> cells = new LinkedHashMap<>();
        layout.columns()
                .forEach(column -> cells.put(column.name(), parameters.getOrDefault(prefix + column.name(), "")));
        return cells;
    }
}
