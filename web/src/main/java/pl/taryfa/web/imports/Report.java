package pl.taryfa.web.imports;

import java.util.List;
import pl.taryfa.common.activity.Change;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;

/** What checking an upload found: its faults or, if it has none, what saving it would change. */
record Report(List<Finding> faults, long faultCount, List<Finding> warnings, List<Change.Tally> tallies) {

    static Report of(Findings findings, List<Change> changes) {
        List<Change.Tally> tallies = changes.stream()
                .map(Change::tally)
                .filter(tally -> tally.rows() > 0)
                .toList();
        return new Report(findings.faults(), findings.faultCount(), findings.warnings(), tallies);
    }

    boolean changesAnything() {
        return tallies.stream().anyMatch(Change.Tally::changesAnything);
    }
}
