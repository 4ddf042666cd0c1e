package pl.taryfa.common.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A kind of input file and its columns, which a file may have in any order.
 *
 * @param key the columns that tell one row from another: a later row with the same key replaces the earlier
 */
public record Layout(String fileName, List<Column<?>> columns, List<Column<?>> key) {

    /** A layout whose first column is its key. */
    public static Layout of(String fileName, Column<?>... columns) {
        return keyedByFirst(1, fileName, columns);
    }

    public static Layout keyedByFirst(int count, String fileName, Column<?>... columns) {
        return new Layout(fileName, List.of(columns), List.of(columns).subList(0, count));
    }

    public Layout with(Column<?> last) {
        return new Layout(
                fileName, Stream.concat(columns.stream(), Stream.of(last)).toList(), key);
    }

    /** Its file name without the extension, by which addresses and texts know it. */
    public String name() {
        return fileName.substring(0, fileName.lastIndexOf('.'));
    }

    /** Reads cells that passed their checks once before, given in the order of the columns. */
    public <T> T reread(List<String> cells, Function<Row, T> reader) {
        var findings = new Findings();
        var row = new Row(fileName, findings);
        IntStream.range(0, columns.size()).forEach(position -> row.bind(columns.get(position), position));
        row.read(cells, 1);
        if (findings.hasFaults()) {
            throw new IllegalStateException("A stored row cannot be read: " + findings.faults());
        }
        return reader.apply(row);
    }

    public String keyOf(Row row) {
        return key.stream()
                .flatMap(column -> row.find(column).stream())
                .map(WrittenRow::spelling)
                .collect(joining(" · "));
    }

    /**
     * True for its file name, also with a date or a browser's "(1)" added. A workbook of that name counts too, so that
     * it is refused as one rather than passed over.
     */
    public boolean isNameOf(String name) {
        return name.matches("(?i)" + Pattern.quote(name()) + "[\\d ()._-]*\\.(csv|xlsx?)");
    }

    /** The column under a header, whatever its letter case, with spaces or hyphens for underscores. */
    Optional<Column<?>> column(String header) {
        String name =
                Cells.tidy(header).toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }
}
