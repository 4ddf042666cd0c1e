package pl.taryfa.common.table;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjLongConsumer;
import pl.taryfa.common.text.Refusal;

/** A CSV file as a grid of cells, once its encoding, separator and header row have been found. */
record CsvSheet(InputFile file, Charset charset, char separator, long headerRow, List<String> headers) {

    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int MOST_ROWS_ABOVE_HEADER = 20;

    /**
     * The header is the row, and the separator the one, that shows most of the layout's columns.
     *
     * @throws Refusal if there is no such row
     */
    static CsvSheet open(InputFile file, Layout layout) throws IOException {
        Charset charset = Encoding.of(file);
        List<CsvSheet> candidates = new ArrayList<>();
        for (char separator : SEPARATORS) {
            try (CsvReader<CsvRecord> records = records(file, charset, separator)) {
                records.stream()
                        .limit(MOST_ROWS_ABOVE_HEADER)
                        .map(row ->
                                new CsvSheet(file, charset, separator, row.getStartingLineNumber(), row.getFields()))
                        .forEachOrdered(candidates::add);
            } catch (CsvParseException e) {
                // With the wrong separator, quotes fall in the wrong places. With the right one, reading reports it.
            }
        }
        return candidates.stream()
                .filter(candidate -> candidate.knownColumns(layout) > 0)
                .max(Comparator.comparingLong(candidate -> candidate.knownColumns(layout)))
                .orElseThrow(() -> new Refusal("table.no-header", requiredColumns(layout)));
    }

    /** Hands over each row below the header with its line number. */
    void forEachRow(ObjLongConsumer<List<String>> reader) throws IOException {
        long line = headerRow;
        try (CsvReader<CsvRecord> records = records(file, charset, separator)) {
            for (CsvRecord record : records) {
                line = record.getStartingLineNumber();
                if (line > headerRow) {
                    reader.accept(record.getFields(), line);
                }
            }
        } catch (CsvParseException e) {
            throw new Refusal("table.broken-quotes", line);
        }
    }

    private long knownColumns(Layout layout) {
        return headers.stream()
                .flatMap(header -> layout.column(header).stream())
                .distinct()
                .count();
    }

    private static String requiredColumns(Layout layout) {
        return layout.columns().stream()
                .filter(Column::isRequired)
                .map(Column::name)
                .collect(joining(", "));
    }

    private static CsvReader<CsvRecord> records(InputFile file, Charset charset, char separator) throws IOException {
        var text = new PushbackReader(new InputStreamReader(file.source().open(), charset));
        int first = text.read();
        if (first != '\uFEFF' && first != -1) {
            text.unread(first);
        }
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text);
    }
}
