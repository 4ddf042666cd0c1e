package pl.taryfa.web.imports;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.table.Finding;

/** What came of a row that was typed into a form. */
public sealed interface Entry {

    /** Nothing was kept. */
    record Refused(List<Finding> faults) implements Entry {}

    /** It raised a warning, repeats a stored row, or would replace one unasked: the clerk must see its report. */
    record ToConfirm(long upload) implements Entry {}

    /** Saved. The month is the first that it bears on, unless it holds in all. */
    record Saved(Optional<GasMonth> month) implements Entry {}
}
