package pl.taryfa.web.cases;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Complaint;
import pl.taryfa.common.cases.ComplaintsFile;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.cases.Duty;
import pl.taryfa.common.cases.Outcome;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.pages.Links;

/**
 * A case, with what is kept beside its row.
 *
 * @param deadline the operator's; empty during an inspection
 */
public record CaseFile(FactRow<Complaint> row, ActivityKind activity, Cover cover, Optional<Deadline> deadline) {
    /**
     * @param invoiceId the document that it is about, if any
     * @param line the line on that document, if it is about one
     * @param corrected true once a correction is linked, or has been found not to be needed
     */
    record Cover(
            String number,
            String customer,
            @Nullable String owner,
            Channel channel,
            @Nullable Long invoiceId,
            @Nullable UUID line,
            boolean corrected) {}

    public Complaint facts() {
        return row.fact();
    }

    public String number() {
        return facts().number();
    }

    public String customer() {
        return cover.customer();
    }

    public Optional<String> owner() {
        return Optional.ofNullable(cover.owner());
    }

    public Optional<Long> invoiceId() {
        return Optional.ofNullable(cover.invoiceId());
    }

    public CaseState state() {
        if (row.cancelled()) {
            return CaseState.CANCELLED;
        }
        if (facts().isOpen()) {
            return facts().isUnderInspection() ? CaseState.INSPECTION : CaseState.OPEN;
        }
        return facts().isUpheld() && invoiceId().isPresent() && !cover.corrected()
                ? CaseState.CORRECTION_DUE
                : CaseState.CLOSED;
    }

    public boolean isOpen() {
        return !row.cancelled() && facts().isOpen();
    }

    public Value standing() {
        Text text = Text.of("case-state." + state().code());
        return switch (state()) {
            case OPEN, INSPECTION -> new Value.State(text, Value.Tone.OPEN);
            case CORRECTION_DUE -> new Value.State(text, Value.Tone.WARNING);
            case CLOSED ->
                new Value.State(
                        facts().outcome().map(this::labelOf).orElse(text),
                        facts().isUpheld() ? Value.Tone.MET : Value.Tone.NEUTRAL);
            case CANCELLED -> new Value.State(text, Value.Tone.NEUTRAL);
        };
    }

    /** The outcomes that an answer can give. A fixed credit and a finding have no parts. */
    public List<Outcome> outcomes() {
        return facts().kind() == CaseKind.COMPLAINT || facts().kind() == CaseKind.REQUEST
                ? List.of(Outcome.UPHELD, Outcome.UPHELD_IN_PART, Outcome.REFUSED)
                : List.of(Outcome.UPHELD, Outcome.REFUSED);
    }

    public Text labelOf(Outcome outcome) {
        if (facts().kind().isTest() && outcome != Outcome.WITHDRAWN) {
            return Text.of(outcome.isUpheld() ? "cases.fault-found" : "cases.no-fault");
        }
        return Text.of("case-outcome." + outcome.code());
    }

    /** The days of an answer count from an inspection's end; those of the other duties do not. */
    public boolean canBeInspected() {
        return isOpen()
                && facts().duty() == Duty.ANSWER
                && facts().inspectionStarted().or(facts()::inspectionEnded).isEmpty();
    }

    /** True if something is left to do, though no deadline runs. */
    public boolean waitsWithoutClock() {
        return state() == CaseState.CORRECTION_DUE
                || (isOpen() && deadline.filter(due -> due.met().isEmpty()).isEmpty());
    }

    /** A test that has begun has a cost, which only its answer can bill. */
    public boolean canBeWithdrawn() {
        return isOpen()
                && !(facts().kind().isTest()
                        && facts().done().or(facts()::inspectionStarted).isPresent());
    }

    /** True for a laboratory's test that has its result. */
    boolean hasLaboratoryResult() {
        return facts().kind() == CaseKind.LABORATORY
                && state() == CaseState.CLOSED
                && !facts().outcome().equals(Optional.of(Outcome.WITHDRAWN));
    }

    public boolean awaitsMeter() {
        return isOpen() && facts().kind().isOfMeter() && facts().done().isEmpty();
    }

    /** Its subject or, if it has none, its kind. */
    public Text title() {
        return facts().subject()
                .map(words -> Text.of("choice.code", words))
                .orElse(facts().kind().label());
    }

    public String page(String area) {
        return Links.caseNumbered(area, number());
    }

    /** One that is cancelled may have been recorded for the wrong customer. */
    boolean isVisibleTo(SignedIn user) {
        return user.activities().contains(activity)
                && user.customer()
                        .map(code -> code.equals(customer()) && !row.cancelled())
                        .orElse(true);
    }

    /** Its row with some cells set. */
    InputFile changed(UnaryOperator<WrittenRow> change) {
        return RowForm.of(ComplaintsFile.FILE.layout(), change.apply(row.cells().copy()))
                .asFile();
    }
}
