package pl.taryfa.web.imports;

import static java.util.stream.Collectors.toSet;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Coded;

/** Files that a clerk sent together. They become facts only when the clerk, having seen the report, saves them. */
@Entity
class Upload {

    enum Status implements Coded {
        FAULTY,
        /** Sound, and waiting to be saved. */
        CHECKED,
        /** Sound, but the same as what is stored. */
        NOTHING_NEW,
        SAVED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private Instant uploadedAt;
    private String uploadedBy;
    private List<String> fileNames;

    /** Those whose data its files can hold. */
    private List<String> activities;

    @Enumerated(EnumType.STRING)
    private Status status;

    @JdbcTypeCode(SqlTypes.JSON)
    private Report report;

    @SuppressWarnings("UnusedVariable") // Ties each stored fact to the files that it came from.
    private @Nullable Long revision;

    protected Upload() {}

    Upload(Instant uploadedAt, String uploadedBy, List<String> fileNames, Set<ActivityKind> activities, Report report) {
        this.uploadedAt = uploadedAt;
        this.uploadedBy = uploadedBy;
        this.fileNames = fileNames;
        this.activities = activities.stream().sorted().map(ActivityKind::name).toList();
        this.report = report;
        this.status = statusOf(report);
    }

    void checkedAgain(Report newReport) {
        report = newReport;
        status = statusOf(newReport);
    }

    void savedAs(long newRevision) {
        if (!isWaiting()) {
            throw new IllegalStateException("An upload that is " + status + " cannot be saved");
        }
        status = Status.SAVED;
        revision = newRevision;
    }

    Set<ActivityKind> activities() {
        return activities.stream().map(ActivityKind::valueOf).collect(toSet());
    }

    public boolean isWaiting() {
        return status == Status.CHECKED;
    }

    public long id() {
        return id;
    }

    public Instant uploadedAt() {
        return uploadedAt;
    }

    public String uploadedBy() {
        return uploadedBy;
    }

    public List<String> fileNames() {
        return fileNames;
    }

    public Status status() {
        return status;
    }

    public Report report() {
        return report;
    }

    private static Status statusOf(Report report) {
        if (report.faultCount() > 0) {
            return Status.FAULTY;
        }
        return report.changesAnything() ? Status.CHECKED : Status.NOTHING_NEW;
    }
}
