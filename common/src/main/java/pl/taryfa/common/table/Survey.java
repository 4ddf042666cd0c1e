package pl.taryfa.common.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.text.Refusal;

/** The evidence in a sheet's columns. It takes a reading of its own, which is made only once a cell needs it. */
final class Survey {

    private final Sheet sheet;
    private final Map<Column<?>, Integer> positions;
    private final Map<Column<?>, Evidence> ofColumns = new HashMap<>();
    private final Evidence ofFile = new Evidence();
    private boolean made;

    Survey(Sheet sheet, Map<Column<?>, Integer> positions) {
        this.sheet = sheet;
        this.positions = positions;
    }

    /** A row that reads the sheet's columns by this evidence. */
    Row row(String file, Findings findings) {
        var row = new Row(file, sheet.titles(), findings);
        positions.forEach((column, position) -> row.bind(column, position, Optional.of(notationOf(column))));
        return row;
    }

    private Notation notationOf(Column<?> column) {
        return new Notation(() -> complete(evidenceOf(column)), () -> complete(ofFile), sheet.usualDecimalMark());
    }

    private Evidence evidenceOf(Column<?> column) {
        return ofColumns.computeIfAbsent(column, unused -> new Evidence());
    }

    private Evidence complete(Evidence evidence) {
        if (!made) {
            made = true;
            try {
                sheet.forEachLine(line -> positions.forEach((column, position) -> note(column, line.cell(position))));
            } catch (IOException | Refusal e) {
                // The reading that asked for the evidence comes to the same place, and reports it.
            }
        }
        return evidence;
    }

    private void note(Column<?> column, SheetCell cell) {
        for (Evidence evidence : List.of(evidenceOf(column), ofFile)) {
            if (column.format().kind() == Format.Kind.NUMBER) {
                evidence.noteNumber(cell);
            } else if (column.format().kind().isDated()) {
                evidence.noteDate(cell);
            }
        }
    }
}
