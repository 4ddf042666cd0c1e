package pl.taryfa.web.facts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.facts.Change;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.facts.Tally;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.AuditTrail;

/** Saves one row of a file that no upload takes. */
@Service
public class SingleRows {
    private final RowStore rows;
    private final Revisions revisions;
    private final AuditTrail audit;

    SingleRows(RowStore rows, Revisions revisions, AuditTrail audit) {
        this.rows = rows;
        this.revisions = revisions;
        this.audit = audit;
    }

    /** A file of this kind, and whether bills depend on it. */
    public record Kept(FactFile<?> file, Consumer<Row> check, boolean billed) {}

    /**
     * Gives the row's faults; with none, it is saved.
     *
     * @param seen the stored cells that the user set out to change, by column; none for a new row
     */
    @Transactional
    public List<Finding> save(Kept kept, InputFile row, Map<String, String> seen, String admin) {
        revisions.reserveForChange();
        Layout layout = kept.file().layout();
        var findings = new Findings();
        FactRows incoming = kept.file().read(new Table(row, layout, findings).checking(kept.check()), FactRows.NONE);
        if (findings.hasFaults()) {
            return findings.faults();
        }
        Change change = rows.compare(kept.file(), incoming);
        if (!change.tally().unseen(seen).isEmpty()) {
            return List.of(Finding.inFile(row.name(), Text.of("data.stored-otherwise")));
        }
        if (change.tally().changesAnything()) {
            long revision = revisions.open(admin);
            change.saveAsRevision().accept(revision);
            if (kept.billed()) {
                revisions.mark(change.reach().stream()
                        .map(reach -> Touch.of(revision, Optional.empty(), layout.name(), reach))
                        .collect(Collectors.toSet()));
            }
            audit.record(
                    admin,
                    "audit." + layout.name(),
                    String.join(
                            "; ",
                            Stream.concat(
                                            change.tally().additions().stream(),
                                            change.tally().differences().stream()
                                                    .map(SingleRows::inWords))
                                    .toList()));
        }
        return List.of();
    }

    private static String inWords(Tally.Difference cell) {
        return "%s, %s: %s → %s".formatted(cell.row(), cell.column(), cell.before(), cell.after());
    }
}
