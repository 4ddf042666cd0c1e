package pl.taryfa.web.imports;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.Tally;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.text.Text;

/** What came of a row that was typed into a form. */
public sealed interface Entry {
    /** Nothing was kept. */
    record Refused(List<Finding> faults) implements Entry {}

    /** Nothing was kept: it raised a warning, or would replace values that the clerk has not seen. */
    record ToConfirm(List<Text> warnings, List<Tally.Difference> differences) implements Entry {
        boolean isSettledBy(String confirmed) {
            return (warnings.isEmpty() && differences.isEmpty()) || token().equals(confirmed);
        }

        /** Stands for all that it says, so that confirming it confirms nothing else. */
        public String token() {
            return UUID.nameUUIDFromBytes(toString().getBytes(StandardCharsets.UTF_8))
                    .toString();
        }
    }

    /** It is stored already. */
    record Unchanged() implements Entry {}

    /** Saved. The month is one that it bears on. */
    record Saved(GasMonth month) implements Entry {}
}
