package pl.taryfa.web.imports;

import java.util.List;
import java.util.function.ToIntFunction;
import pl.taryfa.common.facts.Change;
import pl.taryfa.common.facts.Tally;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;

/**
 * What checking an upload found: its faults or, if it has none, what saving it would change.
 *
 * @param revision of the facts that it was checked against
 */
record Report(long revision, List<Finding> faults, long faultCount, List<Finding> warnings, List<Tally> tallies) {

    static Report of(long revision, Findings findings, List<Change> changes) {
        List<Tally> tallies = changes.stream()
                .map(Change::tally)
                .filter(tally -> tally.rows() > 0)
                .toList();
        tallies.forEach(tally -> tally.lookalikes().forEach(text -> findings.warn(Finding.inFile(tally.file(), text))));
        return new Report(revision, findings.faults(), findings.faultCount(), findings.warnings(), tallies);
    }

    boolean changesAnything() {
        return tallies.stream().anyMatch(Tally::changesAnything);
    }

    int count(ToIntFunction<Tally> rows) {
        return tallies.stream().mapToInt(rows).sum();
    }

    /** Whether a later check found the same. Lists of changes are cut short, so a long one proves nothing. */
    boolean isConfirmedBy(Report later) {
        boolean complete = tallies.stream().noneMatch(Tally::cutShort);
        return later.faultCount == 0 && later.tallies.equals(tallies) && (complete || later.revision == revision);
    }
}
