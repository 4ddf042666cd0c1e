package pl.taryfa.common.table;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

/**
 * A kind of input file and its columns, which a file may have in any order.
 *
 * @param key the columns that tell one row from another: a later row with the same key replaces the earlier
 * @param variants other sets of columns that give the same facts; a file's header tells which it has
 * @param companions a pattern for the names of further files that are read with its own; empty if there are none
 */
public record Layout(
        String fileName, List<Column<?>> columns, List<Column<?>> key, List<Layout> variants, String companions) {

    private static final String ENDING = "[\\d ()._-]*\\.(csv|xlsx?|tsv|txt)";

    public Layout(String fileName, List<Column<?>> columns, List<Column<?>> key) {
        this(fileName, columns, key, List.of(), "");
    }

    /** A layout whose first column is its key. */
    public static Layout of(String fileName, Column<?>... columns) {
        return keyedByFirst(1, fileName, columns);
    }

    public static Layout keyedByFirst(int count, String fileName, Column<?>... columns) {
        return new Layout(fileName, List.of(columns), List.of(columns).subList(0, count));
    }

    public Layout with(Column<?> last) {
        return new Layout(
                fileName, Stream.concat(columns.stream(), Stream.of(last)).toList(), key, variants, companions);
    }

    public Layout withVariants(Layout... others) {
        String names = Stream.of(others).map(Layout::name).collect(joining("|"));
        return new Layout(fileName, columns, key, List.of(others), names);
    }

    public Layout withCompanions(String namePattern) {
        return new Layout(fileName, columns, key, variants, namePattern);
    }

    /** Itself, then its variants. */
    public List<Layout> forms() {
        return Stream.concat(Stream.of(this), variants.stream()).toList();
    }

    /** It must have one of that name. */
    public Column<?> column(String name) {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Texts name a column as {@code column.<name>}, or for one layout alone. */
    public Text labelOf(Column<?> column) {
        String own = String.join(".", "column", name(), column.name());
        return Text.of(Language.ENGLISH.catalogue().containsKey(own) ? own : "column." + column.name());
    }

    /** Its file name without the extension, by which addresses and texts know it. */
    public String name() {
        return fileName.substring(0, fileName.lastIndexOf('.'));
    }

    /** Reads cells that passed their checks once before, given in the order of the columns. */
    public <T> T reread(List<String> cells, Function<Row, T> reader) {
        var findings = new Findings();
        var row = new Row(fileName, List.of(), findings);
        IntStream.range(0, columns.size())
                .forEach(position -> row.bind(columns.get(position), position, Optional.empty()));
        row.read(new Line(1, cells, List.of()));
        if (findings.hasFaults()) {
            throw new IllegalStateException("A stored row cannot be read: " + findings.faults());
        }
        return reader.apply(row);
    }

    /** The same, for cells given by their columns' names. */
    public <T> T reread(Map<String, String> cells, Function<Row, T> reader) {
        return reread(
                columns.stream()
                        .map(column -> cells.getOrDefault(column.name(), ""))
                        .toList(),
                reader);
    }

    /** Rows, each with its cells by column, as a file of this layout. */
    public InputFile file(List<Map<String, String>> rows) {
        List<String> header = columns.stream().map(Column::name).toList();
        var text = new StringWriter();
        try (CsvWriter csv =
                CsvWriter.builder().quoteStrategy(QuoteStrategies.ALWAYS).build(text)) {
            csv.writeRecord(header);
            rows.forEach(row -> csv.writeRecord(
                    header.stream().map(name -> row.getOrDefault(name, "")).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return InputFile.of(fileName, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    public String keyOf(Row row) {
        return key.stream()
                .flatMap(column -> row.find(column).stream())
                .map(WrittenRow::spelling)
                .collect(joining(" · "));
    }

    /** True for its own or a companion's name, as CSV or XLSX, also with a date or a browser's "(1)" added. */
    public boolean isNameOf(String name) {
        return name.matches("(?i)" + Pattern.quote(name()) + ENDING) || isCompanion(name);
    }

    boolean isCompanion(String name) {
        return !companions.isEmpty() && name.matches("(?i)(" + companions + ")" + ENDING);
    }
}
