package pl.taryfa.web.billing;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Coded;

/** One pricing of one activity's month, from the facts as they stood at one revision. */
@Entity
class BillingRun {

    enum Status implements Coded {
        RUNNING,
        FINISHED,
        FAILED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Enumerated(EnumType.STRING)
    private ActivityKind activity;

    private LocalDate month;

    @Enumerated(EnumType.STRING)
    private Status status;

    private Instant startedAt;
    private String startedBy;
    private long revision;
    private int contractCount;

    /** The {@link Build} that priced it; empty until one has, or if that was before builds were recorded. */
    private String build = "";

    private boolean afterUpgrade;

    protected BillingRun() {}

    BillingRun(ActivityKind activity, GasMonth month, Instant startedAt, String startedBy) {
        this.activity = activity;
        this.month = month.firstDate();
        this.status = Status.RUNNING;
        this.startedAt = startedAt;
        this.startedBy = startedBy;
    }

    /** One that nobody asked for, which shows what a new build makes of a billed month. Whether it fails or not, it is tried once. */
    static BillingRun afterUpgrade(ActivityKind activity, GasMonth month, Instant startedAt, String build) {
        var run = new BillingRun(activity, month, startedAt, Upgrades.ACTOR);
        run.build = build;
        run.afterUpgrade = true;
        return run;
    }

    void begin(long pricedRevision, String pricedBy, int contracts) {
        requireRunning();
        build = pricedBy;
        revision = pricedRevision;
        contractCount = contracts;
    }

    void finish() {
        requireRunning();
        status = Status.FINISHED;
    }

    void fail() {
        requireRunning();
        status = Status.FAILED;
    }

    /** Takes in a revision that changed one contract's month alone, whose bill has been made again. */
    void advanceTo(long later) {
        revision = later;
    }

    public String build() {
        return build;
    }

    public boolean isAfterUpgrade() {
        return afterUpgrade;
    }

    long revision() {
        return revision;
    }

    public boolean isFinished() {
        return status == Status.FINISHED;
    }

    public boolean isRunning() {
        return status == Status.RUNNING;
    }

    public long id() {
        return id;
    }

    public ActivityKind activity() {
        return activity;
    }

    public GasMonth month() {
        return GasMonth.containing(month);
    }

    public Status status() {
        return status;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public String startedBy() {
        return startedBy;
    }

    public int contractCount() {
        return contractCount;
    }

    private void requireRunning() {
        if (!isRunning()) {
            throw new IllegalStateException("Run %d is already %s".formatted(id, status));
        }
    }
}
