package pl.taryfa.web.imports;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.activity.Change;
import pl.taryfa.common.activity.FactStore;
import pl.taryfa.common.activity.Tally;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.pages.NotFound;

/** Checks uploads and, when told to, saves them whole. */
@Service
@Transactional
public class Imports {

    private record Inspection(Report report, List<Change> changes) {}

    private final UploadRepository uploads;
    private final Originals originals;
    private final PartyStore parties;
    private final FactStores stores;
    private final Revisions revisions;
    private final AuditTrail audit;
    private final Clock clock;

    Imports(
            UploadRepository uploads,
            Originals originals,
            PartyStore parties,
            FactStores stores,
            Revisions revisions,
            AuditTrail audit,
            Clock clock) {
        this.uploads = uploads;
        this.originals = originals;
        this.parties = parties;
        this.stores = stores;
        this.revisions = revisions;
        this.audit = audit;
        this.clock = clock;
    }

    /** Reads files and keeps them with their report, changing no fact. Gives the upload's id. */
    public long check(List<InputFile> files, String actor) {
        if (files.isEmpty()) {
            throw new Refusal("import.no-files");
        }
        List<String> names = files.stream().map(InputFile::name).toList();
        Upload upload = uploads.save(
                new Upload(clock.instant(), actor, names, inspect(files).report()));
        originals.keep(upload, files);
        return upload.id();
    }

    /**
     * Saves a checked upload, provided that it still does what its report said.
     *
     * @return false if other changes came in between: the upload then has a new report, and nothing was saved
     */
    public boolean save(long id, String actor) {
        revisions.reserveForChange();
        Upload upload = uploads.findById(id).orElseThrow(NotFound::new);
        if (upload.status() == Upload.Status.FAULTY) {
            throw new Refusal("import.faulty");
        }
        if (!upload.isWaiting()) {
            return true;
        }
        Inspection now = inspect(originals.of(upload));
        if (!upload.report().isConfirmedBy(now.report())) {
            upload.checkedAgain(now.report());
            return false;
        }
        long revision = revisions.open(actor);
        now.changes().forEach(change -> change.saveAsRevision().accept(revision));
        upload.savedAs(revision);
        audit.record(
                actor,
                "audit.upload-saved",
                String.join(", ", upload.fileNames()),
                now.report().count(Tally::added),
                now.report().count(Tally::replaced));
        return true;
    }

    private Inspection inspect(List<InputFile> files) {
        revisions.holdStill();
        Parties known = parties.load();
        var intake = new Intake(files, known);
        if (intake.hasNoKnownFile()) {
            intake.findings().fault(Finding.inFile(files.get(0).name(), Text.of("import.no-known-file")));
        }
        List<Supplier<List<Change>>> comparisons = new ArrayList<>();
        comparisons.add(() -> parties.compare(known, intake.parties()));
        stores.all().forEach(store -> comparisons.add(read(store, intake)));
        List<Change> changes = intake.findings().hasFaults()
                ? List.of()
                : comparisons.stream()
                        .flatMap(comparison -> comparison.get().stream())
                        .toList();
        return new Inspection(Report.of(revisions.current(), intake.findings(), changes), changes);
    }

    /** Reads an activity's files now. Comparing them with its store waits until every file has proved sound. */
    private static <F> Supplier<List<Change>> read(FactStore<F> store, Intake intake) {
        F known = store.known();
        F facts = intake.read(store.activity(), known);
        return () -> store.compare(known, facts);
    }
}
