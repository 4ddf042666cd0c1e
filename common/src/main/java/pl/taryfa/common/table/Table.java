package pl.taryfa.common.table;

import static java.util.Objects.requireNonNull;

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
    private final Map<String, Long> firstRows = new HashMap<>();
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

    /** Reads one fact from each sound row, under a key that must not repeat. */
    public <T> Map<String, T> byKey(Function<Row, T> reader) {
        Map<String, T> facts = new LinkedHashMap<>();
        scan(row -> {
            String code = layout.keyOf(row);
            Long first = firstRows.putIfAbsent(code, row.number());
            if (first != null) {
                row.fault(lastOfKey(), "table.repeated", code, first);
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
        return new Finding(requireNonNull(file).name(), requireNonNull(firstRows.get(key)), column.name(), cause);
    }

    private Column<?> lastOfKey() {
        return layout.key().get(layout.key().size() - 1);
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
