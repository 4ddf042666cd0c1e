package pl.taryfa.common.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** A file read against its layout. Faults go to the findings, and only sound rows reach the caller. */
public final class Table {

    /** A title and a date can pass for a row of two cells. */
    private static final int FEWEST_CELLS_OF_DATA = 3;

    /** Where a row is. */
    private record Origin(String file, long row) {}

    private final List<InputFile> files;
    private final Layout layout;
    private final Findings findings;
    private final List<Consumer<Row>> checks = new ArrayList<>();
    private final Map<String, Origin> firstRows = new HashMap<>();
    private final Set<String> refusedCodes = new HashSet<>();
    private boolean unreadable;

    /** A table without a file has no rows. */
    public Table(@Nullable InputFile file, Layout layout, Findings findings) {
        this(layout, Stream.ofNullable(file).toList(), findings);
    }

    Table(Layout layout, List<InputFile> files, Findings findings) {
        this.files = files;
        this.layout = layout;
        this.findings = findings;
    }

    /** Demands that a column names something in a register. */
    public Table referring(Column<String> column, Register register) {
        return checking(row -> register.check(row, column));
    }

    /** Adds a check that reports on the row. It runs even if other cells are faulty, so that all faults show at once. */
    public Table checking(Consumer<Row> check) {
        checks.add(check);
        return this;
    }

    public void forEach(Consumer<Row> reader) {
        scan(row -> {
            if (row.isSound()) {
                reader.accept(row);
            }
        });
    }

    /** Reads one fact from each sound row, under a key that must not repeat. */
    public <T> Map<String, T> byKey(Function<Row, T> reader) {
        Map<String, T> facts = new LinkedHashMap<>();
        scan(row -> {
            String code = layout.keyOf(row);
            Limits.requireRows(firstRows.size() + 1L, Limits.KEYED_ROWS);
            Origin first = firstRows.putIfAbsent(code, new Origin(row.file(), row.number()));
            if (first != null) {
                row.fault(lastOfKey(), "table.repeated", code, row.reference(first.file(), first.row()));
            }
            if (row.isSound()) {
                facts.put(code, reader.apply(row));
            } else {
                refusedCodes.add(code);
            }
        });
        return facts;
    }

    /** After reading: reports a fault that shows only when the row with some key is set against other rows. */
    public void fault(String key, Column<?> column, Text cause) {
        findings.fault(at(key, column, cause));
    }

    /** The same, for a warning. */
    public void warn(String key, Column<?> column, Text cause) {
        findings.warn(at(key, column, cause));
    }

    /** After reading: the given codes as a register that keeps quiet about the ones this table refused. */
    public Register register(Set<String> codes, String unknownKey) {
        return new Register(codes, unknownKey, code -> unreadable || refusedCodes.contains(code));
    }

    private Finding at(String key, Column<?> column, Text cause) {
        Origin origin = requireNonNull(firstRows.get(key));
        return new Finding(origin.file(), origin.row(), column.name(), cause);
    }

    private Column<?> lastOfKey() {
        return layout.key().get(layout.key().size() - 1);
    }

    private void scan(Consumer<Row> reader) {
        for (InputFile file : files) {
            unreadable |= !findings.reading(file, () -> scan(file, reader)).orElse(false);
        }
    }

    /** False if its header is faulty. */
    private boolean scan(InputFile file, Consumer<Row> reader) throws IOException {
        List<HeaderNames> forms = layout.forms().stream().map(HeaderNames::new).toList();
        Sheet sheet = Sheet.open(file, line -> Header.of(line, forms).likeness())
                .orElseThrow(() -> new Refusal("table.no-header", requiredColumns()));
        Header header = Header.of(sheet.header(), forms);
        Optional<Map<Column<?>, Integer>> positions = header.positions(file.name(), findings);
        if (positions.isPresent()) {
            var survey = new Survey(sheet, positions.get());

            checkTitles(sheet.titles(), forms, survey.row(file.name(), new Findings()));
            var shifts = new Shifts(sheet, positions.get());
            scan(sheet, header.width(), shifts, survey.row(file.name(), findings), reader);
            shifts.report(file.name(), findings);
        }
        sheet.warnings().forEach(warning -> findings.warn(Finding.inFile(file.name(), warning)));
        return positions.isPresent();
    }

    /** Sorting can leave a header among its rows, and pasting can leave one table above another. */
    private void checkTitles(List<Line> titles, List<HeaderNames> forms, Row trial) {
        for (Line title : titles) {
            trial.read(title);
            boolean isData = trial.isSound()
                    && IntStream.range(0, title.width())
                                    .filter(position -> !title.cell(position).isEmpty())
                                    .count()
                            >= FEWEST_CELLS_OF_DATA;
            boolean headsOthers = Header.of(title, forms).isComplete() && !title.equals(titles.get(titles.size() - 1));
            if (isData || headsOthers) {
                findings.fault(new Finding(trial.file(), title.number(), "", Text.of("table.above-header")));
            }
        }
    }

    private void scan(Sheet sheet, int width, Shifts shifts, Row row, Consumer<Row> reader) throws IOException {
        var skipped = new LongSummaryStatistics();
        Consumer<Consumer<Row>> attempt = row::attempt;
        String firstOfHeader = sheet.header().text(0);
        sheet.forEachLine(line -> {
            if (line.text(0).equals(firstOfHeader)
                    && line.texts().equals(sheet.header().texts())) {
                return;
            }
            shifts.note(line);
            if (row.isSkipped(line)) {
                skipped.accept(line.number());
                return;
            }
            row.read(line);
            if (!line.isBlankFrom(width)) {
                row.fault("", Text.of("table.too-many-cells", line.width(), width));
            }
            checks.forEach(attempt);
            row.attempt(reader);
        });
        if (skipped.getCount() > 0) {
            findings.warn(new Finding(
                    row.file(), skipped.getMin(), "", Text.of("table.rows-without-value", skipped.getCount())));
        }
    }

    private String requiredColumns() {
        return layout.columns().stream()
                .filter(Column::isRequired)
                .map(Column::name)
                .collect(joining(", "));
    }
}
