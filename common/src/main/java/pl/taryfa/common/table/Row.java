package pl.taryfa.common.table;

import static java.util.Objects.requireNonNull;
import static pl.taryfa.common.facts.Columns.MONTH;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** One row whose cells have been read. It is valid only while it is being handed over. */
public final class Row {

    private final String file;
    private final String title;
    private final Findings findings;
    private final IdentityHashMap<Column<?>, Cell<?>> cells = new IdentityHashMap<>();
    private final List<Cell<?>> inFileOrder = new ArrayList<>();
    private final List<Cell<?>> skipping = new ArrayList<>();
    private Line line = new Line(0, List.of(), List.of());
    private boolean sound;

    Row(String file, List<Line> titles, Findings findings) {
        this.title = Spellings.folded(
                titles.stream().flatMap(title -> title.texts().stream()).collect(Collectors.joining()));
        this.file = file;
        this.findings = findings;
    }

    /** The value in a required column. */
    public <T> T get(Column<T> column) {
        return requireNonNull(soundValue(column), column.name());
    }

    public <T> Optional<T> find(Column<T> column) {
        return Optional.ofNullable(soundValue(column));
    }

    /** True if an optional yes-or-no column says yes. */
    public boolean says(Column<Boolean> column) {
        return find(column).orElse(false);
    }

    /** Reads a cell whose meaning depends on the rest of the row; empty, with a fault, if the parser refuses it. */
    public <T> Optional<T> parse(Column<String> column, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(get(column)));
        } catch (Refusal refusal) {
            fault(column.name(), refusal.reason());
            return Optional.empty();
        }
    }

    public void fault(Column<?> column, String key, Object... args) {
        fault(column.name(), Text.of(key, args));
    }

    public void fault(Column<?> column, Text cause) {
        fault(column.name(), cause);
    }

    public void warn(Column<?> column, String key, Object... args) {
        warn(column, Text.of(key, args));
    }

    public void warn(Column<?> column, Text cause) {
        findings.warn(new Finding(file, number(), column.name(), cause));
    }

    /** Demands a value in an optional column exactly if the row's choice in another column calls for one. */
    public void expect(Column<?> column, boolean wanted, Column<? extends Coded> because) {
        if (wanted && find(column).isEmpty()) {
            fault(column, "cell.needed-for", get(because).code());
        }
        allow(column, wanted, because);
    }

    /** Refuses a value in an optional column unless the row's choice in another column has a use for it. */
    public void allow(Column<?> column, boolean allowed, Column<? extends Coded> because) {
        if (!allowed && find(column).filter(value -> !value.equals(false)).isPresent()) {
            fault(column, "cell.unwanted-for", get(because).code());
        }
    }

    /** The row in its clean form. In an optional column, "no" is the same as nothing. */
    public WrittenRow written() {
        var written = new WrittenRow();
        inFileOrder.forEach(cell -> cell.writeTo(written));
        return written;
    }

    /** A cell as the file holds it, for a column whose cells are not all of one kind. */
    public SheetCell asSaved(Column<?> column) {
        Cell<?> cell = cells.get(column);
        return cell == null ? new SheetCell("", SheetCell.Type.TEXT) : line.cell(cell.position);
    }

    /** True until a fault is found in this row. */
    public boolean isSound() {
        return sound;
    }

    public long number() {
        return line.number();
    }

    public String file() {
        return file;
    }

    /** An earlier row as a message about this one names it: by its number, and its file if that is another. */
    public String reference(String otherFile, long otherRow) {
        return otherFile.equals(file) ? Long.toString(otherRow) : "%d (%s)".formatted(otherRow, otherFile);
    }

    /** True if the file has the column, which tells the variants of a layout apart. */
    public boolean has(Column<?> column) {
        return cells.containsKey(column);
    }

    /** True if the file has those of some columns that it has from left to right. */
    public boolean hasInOrder(List<? extends Column<?>> columns) {
        List<Column<?>> found = inFileOrder.stream()
                .<Column<?>>map(cell -> cell.column)
                .filter(columns::contains)
                .toList();
        return found.equals(columns.stream().filter(this::has).toList());
    }

    /** True if the rows above the file's header hold a word, however it is spelt. */
    public boolean isTitled(String word) {
        return title.contains(Spellings.folded(word));
    }

    /** Cells that have no notation are in their clean form already. */
    void bind(Column<?> column, int position, Optional<Notation> notation) {
        Cell<?> cell = new Cell<>(column, position, notation);
        cells.put(column, cell);
        inFileOrder.add(cell);
        if (column.canSkipRow()) {
            skipping.add(cell);
        }
    }

    boolean isSkipped(Line next) {
        return !skipping.isEmpty()
                && skipping.stream()
                        .anyMatch(cell -> next.cell(cell.position).text().matches("[-–]"));
    }

    void read(Line next) {
        line = next;
        sound = true;
        for (Cell<?> cell : inFileOrder) {
            try {
                cell.read();
            } catch (Refusal refusal) {
                cell.refused = true;
                fault(cell.column.name(), refusal.reason());
            }
        }
    }

    void fault(String column, Text cause) {
        sound = false;
        findings.fault(new Finding(file, number(), column, cause));
    }

    /** Withholds a row that is right in itself but rests on something already reported. */
    void withhold() {
        sound = false;
    }

    /** Runs a check, unless it turns out to need a cell that was refused. */
    void attempt(Consumer<Row> check) {
        try {
            check.accept(this);
        } catch (RefusedCell skipped) {
            // That cell has its own fault, and the check can say nothing until it is put right.
        }
    }

    @SuppressWarnings("unchecked") // bind() files each cell under its own column.
    private <T> @Nullable T soundValue(Column<T> column) {
        Cell<T> cell = (Cell<T>) cells.get(column);
        if (cell != null && cell.refused) {
            throw new RefusedCell();
        }
        return cell == null ? null : cell.value;
    }

    private static final class RefusedCell extends RuntimeException {

        RefusedCell() {
            super(null, null, false, false);
        }
    }

    /** Keeps its last text, since in a long file most cells repeat the one above. */
    private final class Cell<T> {

        private final Column<T> column;
        private final int position;
        private final Optional<Notation> notation;
        private final Consumer<Text> warning;
        private String text = "";
        private SheetCell.Type type = SheetCell.Type.TEXT;
        private @Nullable T value;
        private boolean refused;

        Cell(Column<T> column, int position, Optional<Notation> notation) {
            this.column = column;
            this.position = position;
            this.notation = notation;
            this.warning = cause -> warn(column, cause);
        }

        void writeTo(WrittenRow written) {
            if (value != null && (column.isRequired() || !value.equals(false))) {
                written.with(column, value);
            }
        }

        void read() {
            String nextText = line.text(position);
            SheetCell.Type nextType = line.type(position);
            if (value != null && nextText.equals(text) && nextType == type) {
                return;
            }
            text = nextText;
            type = nextType;
            value = null;
            refused = false;
            String clean = type == SheetCell.Type.TEXT && Cells.isDigits(text) ? text : clean();
            if (!clean.isEmpty()) {
                value = column.parse(clean);
            } else if (column.isRequired()) {
                throw new Refusal("cell.empty");
            }
        }

        private String clean() {
            SheetCell cell = line.cell(position);
            if (notation.isEmpty()) {
                return cell.text();
            }
            Notation written = notation.get();
            return switch (column.format().kind()) {
                case NUMBER -> written.number(cell, column.format().range(), warning);
                case DATE, MONTH, TIME -> written.date(cell);
                case CODE -> cell.asCode();
                case TEXT, CHOICE -> cell.intact();
            };
        }
    }
}
