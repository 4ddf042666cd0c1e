package pl.taryfa.common.table;

import static java.util.Comparator.comparingInt;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** A CSV file, whose separator is the one that shows its header best. */
record CsvSheet(InputFile file, Charset charset, char separator, Line header, List<Line> titles) implements Sheet {

    private static final char[] SEPARATORS = {',', ';', '\t', '|'};

    /** Room for the longest row. A quotation that never closes fills it, and is refused there. */
    private static final int BUFFER = Math.toIntExact(2 * Limits.ROW_MEGABYTES * Limits.MEGABYTE);

    static Optional<Sheet> open(InputFile file, ToIntFunction<Line> likeness) throws IOException {
        CsvSize.require(file);
        Charset charset = Encoding.of(file);
        List<Sheet> candidates = new ArrayList<>();
        int broken = 0;
        for (char separator : SEPARATORS) {
            List<Line> above = new ArrayList<>();
            try (CsvReader<CsvRecord> records = records(file, charset, separator)) {
                records.stream()
                        .limit(ROWS_SEARCHED)
                        .map(CsvSheet::line)
                        .filter(line -> !line.isBlankFrom(0))
                        .forEachOrdered(line -> {
                            if (likeness.applyAsInt(line) > 0) {
                                candidates.add(new CsvSheet(file, charset, separator, line, List.copyOf(above)));
                            }
                            above.add(line);
                        });
            } catch (CsvParseException e) {
                // With the wrong separator, quotes fall in the wrong places. With the right one, reading reports it.
                broken += above.isEmpty() ? 1 : 0;
            }
        }
        if (broken == SEPARATORS.length) {
            throw new Refusal("table.broken-quotes", 0);
        }
        return candidates.stream().max(comparingInt(sheet -> likeness.applyAsInt(sheet.header())));
    }

    @Override
    public void forEachLine(Consumer<Line> reader) throws IOException {
        long number = header.number();
        try (CsvReader<CsvRecord> records = records(file, charset, separator)) {
            for (CsvRecord record : records) {
                Line line = line(record);
                for (int position = 0; position < record.getFieldCount(); position++) {
                    if (spansRows(record.getField(position))) {
                        throw new Refusal("table.broken-quotes", number);
                    }
                }
                number = line.number();
                if (number > header.number() && !line.isBlankFrom(0)) {
                    reader.accept(line);
                }
            }
        } catch (CsvParseException e) {
            throw new Refusal("table.broken-quotes", number);
        }
    }

    @Override
    public Optional<Character> usualDecimalMark() {
        return Optional.ofNullable(Map.of(',', '.', ';', ',').get(separator));
    }

    @Override
    public List<Text> warnings() {
        return charset.equals(Encoding.WINDOWS_1250) ? List.of(Text.of("table.windows-1250")) : List.of();
    }

    /** Two lone quotation marks, such as ditto marks, enclose the end of one row and the start of the next. */
    private boolean spansRows(String field) {
        return !field.isEmpty()
                && field.charAt(field.length() - 1) == separator
                && (field.charAt(0) == separator || Character.isISOControl(field.charAt(0)))
                && field.lines().count() > 1;
    }

    private static Line line(CsvRecord record) {
        return new Line(record.getStartingLineNumber(), record.getFields(), List.of());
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
                .maxBufferSize(BUFFER)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text);
    }
}
