package pl.taryfa.common.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.text.Coded;

/** A fact written back as the cells of its layout, in their clean form. It is how facts are compared and shown. */
public final class WrittenRow {

    private final Map<String, Object> cells = new HashMap<>();

    public <T> WrittenRow with(Column<T> column, T value) {
        cells.put(column.name(), value);
        return this;
    }

    public <T> WrittenRow with(Column<T> column, Optional<T> value) {
        value.ifPresent(present -> with(column, present));
        return this;
    }

    /** A copy, which can be given other values. */
    public WrittenRow copy() {
        var copy = new WrittenRow();
        copy.cells.putAll(cells);
        return copy;
    }

    /** Empty for a column without a value. */
    public String cell(Column<?> column) {
        return value(column).map(WrittenRow::spelling).orElse("");
    }

    public Optional<Object> value(Column<?> column) {
        return Optional.ofNullable(cells.get(column.name()));
    }

    static String spelling(Object value) {
        if (value instanceof Coded coded) {
            return coded.code();
        }
        if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return value instanceof BigDecimal number ? number.stripTrailingZeros().toPlainString() : value.toString();
    }
}
