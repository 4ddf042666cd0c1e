package pl.taryfa.common.table;

import java.util.Optional;
import pl.taryfa.common.text.Text;

/** Matches a sheet's header row with a layout's columns. */
final class Header {

    private Header() {}

    /** A row that knows where each column is; empty, with faults, if a column is missing or stands twice. */
    static Optional<Row> bind(CsvSheet sheet, Layout layout, Findings findings) {
        String file = sheet.file().name();
        long faultsBefore = findings.faultCount();
        if (sheet.charset().equals(Encoding.WINDOWS_1250)) {
            findings.warn(Finding.inFile(file, Text.of("table.windows-1250")));
        }
        var row = new Row(file, findings);
        for (int position = 0; position < sheet.headers().size(); position++) {
            String header = Cells.tidy(sheet.headers().get(position));
            Optional<Column<?>> column = layout.column(header);
            if (column.isPresent() && row.has(column.get())) {
                findings.fault(at(sheet, column.get().name(), "table.column-twice"));
            } else if (column.isPresent()) {
                row.bind(column.get(), position);
            } else if (!header.isEmpty()) {
                findings.warn(at(sheet, Cells.quoted(header), "table.unknown-column"));
            }
        }
        layout.columns().stream()
                .filter(column -> column.isRequired() && !row.has(column))
                .forEach(column -> findings.fault(at(sheet, column.name(), "table.missing-column")));
        return findings.faultCount() == faultsBefore ? Optional.of(row) : Optional.empty();
    }

    /** The number of columns up to the last one that has a header. */
    static int width(CsvSheet sheet) {
        int width = sheet.headers().size();
        while (Cells.tidy(sheet.headers().get(width - 1)).isEmpty()) {
            width--;
        }
        return width;
    }

    private static Finding at(CsvSheet sheet, String column, String key) {
        return new Finding(sheet.file().name(), sheet.headerRow(), column, Text.of(key));
    }
}
