package pl.taryfa.web.proposals;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.FlatTariff;
import pl.taryfa.common.tariff.TariffFile;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.tariffs.TariffChange;
import pl.taryfa.web.tariffs.Tariffs;

/** A draft change to the tariffs. Nothing is priced by it until an admin who had no hand in it approves it. */
@Entity
@Table(name = "tariff_draft")
class Proposal {

    enum State implements Coded {
        DRAFT,
        TO_APPROVE,
        APPROVED,
        DISCARDED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Enumerated(EnumType.STRING)
    private TariffChange.Kind kind;

    @Enumerated(EnumType.STRING)
    private ActivityKind activity;

    private String name;
    private LocalDate firstDay;
    private LocalDate lastDay;
    private String successor = "";
    private String decision;
    private String content = "";

    @Enumerated(EnumType.STRING)
    private State state = State.DRAFT;

    private int edition;
    private List<String> authors = List.of();

    /** Why it was last sent back. */
    private String remark = "";

    private Instant changedAt;
    private String changedBy;

    @SuppressWarnings("UnusedVariable") // Ties the stored change to the draft that it came from.
    private @Nullable Long revision;

    protected Proposal() {}

    @SuppressWarnings("NullAway.Init") // edit() sets the fields.
    Proposal(TariffChange change, String admin, Instant now) {
        edit(change, admin, now);
    }

    final void edit(TariffChange change, String admin, Instant now) {
        require(State.DRAFT);
        kind = change.kind();
        activity = change.activity();
        name = change.name();
        firstDay = change.days().from().date();
        lastDay = change.days().to().date();
        decision = change.decision();
        if (change instanceof TariffChange.OfValues values) {
            content = FlatTariff.write(values.version());
        } else if (change instanceof TariffChange.OfDays days) {
            successor = days.successor();
        }
        signedBy(admin);
        become(State.DRAFT, admin, now);
    }

    void submit(String admin, Instant now) {
        require(State.DRAFT);
        signedBy(admin);
        remark = "";
        become(State.TO_APPROVE, admin, now);
    }

    void sendBack(String why, String admin, Instant now) {
        require(State.TO_APPROVE);
        remark = why;
        become(State.DRAFT, admin, now);
    }

    /** Makes the change, which gives its revision, once this admin proves able to approve it. */
    void approve(LongSupplier change, String admin, Instant now) {
        require(State.TO_APPROVE);
        if (isBy(admin)) {
            throw new Refusal("proposal.own-work");
        }
        revision = change.getAsLong();
        become(State.APPROVED, admin, now);
    }

    void discard(String admin, Instant now) {
        require(State.DRAFT);
        become(State.DISCARDED, admin, now);
    }

    public TariffChange change() {
        return hasValues()
                ? new TariffChange.OfValues(kind, version())
                : new TariffChange.OfDays(kind, activity, name, GasPeriod.of(firstDay, lastDay), successor, decision);
    }

    /** Throws a {@link NotFound} for a change to a version's days. */
    TariffVersion version() {
        NotFound.unless(hasValues());
        return TariffFile.reread(InputFile.of(name, content.getBytes(StandardCharsets.UTF_8)), Tariffs::parameters);
    }

    ActivityKind activity() {
        return activity;
    }

    public boolean hasValues() {
        return !content.isEmpty();
    }

    public boolean isBy(String admin) {
        return authors.contains(admin);
    }

    public boolean isEditable() {
        return state == State.DRAFT;
    }

    /** A completion only adds what a version lacks. */
    public boolean takesAnswers() {
        return isEditable() && (kind == TariffChange.Kind.VERSION || kind == TariffChange.Kind.READING);
    }

    /** A new reading keeps everything else that its version has. */
    public boolean takesValues() {
        return isEditable() && hasValues() && kind != TariffChange.Kind.READING;
    }

    public boolean isOpen() {
        return state == State.DRAFT || state == State.TO_APPROVE;
    }

    public long id() {
        return id;
    }

    public State state() {
        return state;
    }

    public List<String> authors() {
        return authors;
    }

    public String remark() {
        return remark;
    }

    public Instant changedAt() {
        return changedAt;
    }

    public String changedBy() {
        return changedBy;
    }

    int edition() {
        return edition;
    }

    private void require(State wanted) {
        if (state != wanted) {
            throw new Refusal("proposal.moved-on");
        }
    }

    private void signedBy(String admin) {
        authors = Stream.concat(authors.stream(), Stream.of(admin)).distinct().toList();
    }

    private void become(State next, String admin, Instant now) {
        state = next;
        edition++;
        changedBy = admin;
        changedAt = now;
    }
}
