package pl.taryfa.common.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    Notation notationOf(Column<?> column) {
        var own = new Evidence();
        ofColumns.put(column, own);
        return new Notation(() -> complete(own), () -> complete(ofFile), sheet.usualDecimalMark());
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
        for (Evidence evidence : List.of(requireNonNull(ofColumns.get(column)), ofFile)) {
            if (column.format().kind() == Format.Kind.NUMBER) {
                evidence.noteNumber(cell);
            } else if (column.format().kind().isDated()) {
                evidence.noteDate(cell);
            }
        }
    }
}
