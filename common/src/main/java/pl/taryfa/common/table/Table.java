package pl.taryfa.common.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** A file read against its layout. Faults go to the findings, and only sound rows reach the caller. */
public final class Table {

    private final @Nullable InputFile file;
    private final Layout layout;
    private final Findings findings;
    private final List<Consumer<Row>> checks = new ArrayList<>();
    private final Set<String> refusedCodes = new HashSet<>();
    private boolean unreadable;

    /** A table without a file has no rows. */
    public Table(@Nullable InputFile file, Layout layout, Findings findings) {
        this.file = file;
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

    /** Reads one fact from each sound row, under a code that must not repeat. */
    public <K, T> Map<String, T> byCode(Column<K> codeColumn, Function<Row, T> reader) {
        Map<String, Long> firstRows = new HashMap<>();
        Map<String, T> facts = new LinkedHashMap<>();
        scan(row -> {
            String code = WrittenRow.spelling(row.get(codeColumn));
            Long first = firstRows.putIfAbsent(code, row.number());
            if (first != null) {
                row.fault(codeColumn, "table.repeated", code, first);
            }
            if (row.isSound()) {
                facts.put(code, reader.apply(row));
            } else {
                refusedCodes.add(code);
            }
        });
        return facts;
    }

    /** After reading: the given codes as a register that keeps quiet about the ones this table refused. */
    public Register register(Set<String> codes, String unknownKey) {
        return new Register(codes, unknownKey, code -> unreadable || refusedCodes.contains(code));
    }

    private void scan(Consumer<Row> reader) {
        if (file == null) {
            return;
        }
        try {
            scan(CsvSheet.open(file, layout), reader);
        } catch (Refusal refusal) {
            unreadable = true;
            findings.fault(Finding.inFile(file.name(), refusal.reason()));
        } catch (IOException e) {
            unreadable = true;
            findings.fault(Finding.inFile(file.name(), Text.of("table.unreadable", e.toString())));
        }
    }

    private void scan(CsvSheet sheet, Consumer<Row> reader) throws IOException {
        Optional<Row> bound = Header.bind(sheet, layout, findings);
        if (bound.isEmpty()) {
            unreadable = true;
            return;
        }
        Row row = bound.get();
        int width = Header.width(sheet);
        sheet.forEachRow((cells, number) -> {
            if (!isBlank(cells)) {
                row.read(cells, number);
                if (cells.size() > width && !isBlank(cells.subList(width, cells.size()))) {
                    row.fault("", Text.of("table.too-many-cells", cells.size(), width));
                }
                checks.forEach(row::attempt);
                row.attempt(reader);
            }
        });
    }

    private static boolean isBlank(List<String> cells) {
        for (String cell : cells) {
            if (!Cells.tidy(cell).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
