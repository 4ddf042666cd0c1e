package pl.taryfa.common.table;

import java.util.LinkedHashMap;
import java.util.Map;

/** A row together with its layout. */
public record LaidOut(Layout layout, WrittenRow row) {

    /** Every column's cell in its clean form, in the layout's order. */
    public Map<String, String> cells() {
        Map<String, String> cells = new LinkedHashMap<>();
        layout.columns().forEach(column -> cells.put(column.name(), row.cell(column)));
        return cells;
    }
}
