package pl.taryfa.web.imports;

import static java.util.Comparator.naturalOrder;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.Tally;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.Alteration;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.facts.Touch;

/** Checks uploads and, when told to, saves them whole. */
@Service
@Transactional
public class Imports {

    private final UploadRepository uploads;
    private final Originals originals;
    private final Inspector inspector;
    private final LatestInspection latest;
    private final Revisions revisions;
    private final AuditTrail audit;
    private final Clock clock;

    Imports(
            UploadRepository uploads,
            Originals originals,
            Inspector inspector,
            LatestInspection latest,
            Revisions revisions,
            AuditTrail audit,
            Clock clock) {
        this.uploads = uploads;
        this.originals = originals;
        this.inspector = inspector;
        this.latest = latest;
        this.revisions = revisions;
        this.audit = audit;
        this.clock = clock;
    }

    /** Reads files and keeps them with their report, changing no fact. Gives the upload's id. */
    public long check(List<InputFile> files, String actor) {
        return check(files, ActivityKind.all(), actor);
    }

    /** The same, for someone with rights to only some activities. */
    public long check(List<InputFile> files, Set<ActivityKind> own, String actor) {
        if (files.isEmpty()) {
            throw new Refusal("import.no-files");
        }
        Inspector.Inspection inspection = inspector.inspect(files, own);
        Upload upload = keep(files, own, inspection.report(), actor);
        latest.keep(upload, inspection);
        return upload.id();
    }

    /**
     * Saves a checked upload, provided that it still does what its report said.
     *
     * @return false if other changes came in between: the upload then has a new report, and nothing was saved
     */
    public boolean save(long id, String actor) {
        return save(id, ActivityKind.all(), actor);
    }

    /** The same, for someone with rights to only some activities. */
    boolean save(long id, Set<ActivityKind> own, String actor) {
        revisions.reserveForChange();
        Upload upload = uploads.require(id, own);
        if (upload.status() == Upload.Status.FAULTY) {
            throw new Refusal("import.faulty");
        }
        if (!upload.isWaiting()) {
            return true;
        }
        Inspector.Inspection now = latest.take(upload).orElseGet(() -> inspectAgain(upload));
        if (!upload.report().isConfirmedBy(now.report())) {
            upload.checkedAgain(now.report());
            return false;
        }
        apply(upload, now, actor);
        return true;
    }

    /**
     * Takes a form's one row the way of any upload, and saves it at once unless there is something to be seen first.
     *
     * @param seen the stored cells that the clerk set out to change, by column; none for a new row
     * @param confirmed the token of what the clerk has confirmed, if anything
     */
    public Entry enter(InputFile row, Map<String, String> seen, String confirmed, String actor) {
        return enter(row, seen, confirmed, ActivityKind.all(), actor);
    }

    /** The same, for someone with rights to only some activities. */
    public Entry enter(InputFile row, Map<String, String> seen, String confirmed, Set<ActivityKind> own, String actor) {
        revisions.reserveForChange();
        Inspector.Inspection inspection = inspector.inspect(List.of(row), own);
        Report report = inspection.report();
        if (report.faultCount() > 0) {
            return new Entry.Refused(report.faults());
        }
        if (!report.changesAnything()) {
            return new Entry.Unchanged();
        }
        var doubts = new Entry.ToConfirm(
                report.warnings().stream().map(Finding::cause).toList(), unseen(report, seen));
        if (!doubts.isSettledBy(confirmed)) {
            return doubts;
        }
        Upload upload = keep(List.of(row), own, report, actor);
        return new Entry.Saved(monthOf(inspection.ofRows(apply(upload, inspection, actor))));
    }

    /**
     * Saves rows of one activity that Taryfa has written itself, whose warnings have been seen already.
     *
     * @throws Refusal if one has a fault, or its code is taken
     */
    public void add(InputFile rows, ActivityKind activity, String actor) {
        Inspector.Inspection inspection = inspectSound(rows, activity);
        Report report = inspection.report();
        if (report.count(Tally::added) != report.count(Tally::rows)) {
            throw new Refusal("import.code-taken", rows.name());
        }
        apply(keep(List.of(rows), Set.of(activity), report, actor), inspection, actor);
    }

    /** The same, for rows that take the place of stored ones. */
    public void replace(InputFile rows, ActivityKind activity, String actor) {
        Inspector.Inspection inspection = inspectSound(rows, activity);
        apply(keep(List.of(rows), Set.of(activity), inspection.report(), actor), inspection, actor);
    }

    private Inspector.Inspection inspectAgain(Upload upload) {
        try (Originals.Copies copies = originals.of(upload)) {
            return inspector.inspect(copies.files(), upload.activities());
        }
    }

    private Inspector.Inspection inspectSound(InputFile rows, ActivityKind activity) {
        revisions.reserveForChange();
        Inspector.Inspection inspection = inspector.inspect(List.of(rows), Set.of(activity));
        if (inspection.report().faultCount() > 0) {
            throw new Refusal(inspection.report().faults().get(0).cause());
        }
        return inspection;
    }

    private static List<Tally.Difference> unseen(Report report, Map<String, String> seen) {
        return report.tallies().stream()
                .flatMap(tally -> tally.unseen(seen).stream())
                .toList();
    }

    /** The month being closed if a row is listed under it, and otherwise the first under which it is. */
    private GasMonth monthOf(Set<Touch> touches) {
        GasMonth closing = GasMonth.lastEndedBy(clock.instant());
        if (touches.stream().anyMatch(touch -> touch.covers(closing))) {
            return closing;
        }
        return touches.stream()
                .map(Touch::firstMonth)
                .max(naturalOrder())
                .map(GasMonth::containing)
                .orElse(closing);
    }

    private Upload keep(List<InputFile> files, Set<ActivityKind> own, Report report, String actor) {
        Upload upload = uploads.save(new Upload(
                clock.instant(),
                actor,
                files.stream().map(InputFile::name).toList(),
                Intake.concerned(files, own),
                report));
        originals.keep(upload, files);
        return upload;
    }

    /** Gives the revision that it made. */
    private long apply(Upload upload, Inspector.Inspection inspection, String actor) {
        long revision = revisions.open(actor);
        revisions.mark(inspection.saveAs(revision));
        upload.savedAs(revision);
        Report report = inspection.report();
        audit.recordChanges(
                actor,
                Text.of(
                        "audit.upload-saved",
                        String.join(", ", upload.fileNames()),
                        report.count(Tally::added),
                        report.count(Tally::replaced)),
                Alteration.in(report.tallies()));
        return revision;
    }
}
