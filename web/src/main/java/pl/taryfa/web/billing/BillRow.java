package pl.taryfa.web.billing;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfa.web.invoices.Clearance;
import pl.taryfa.web.invoices.DocumentKind;
import pl.taryfa.web.invoices.InvoiceSummary;

/**
 * A bill and where it stands today.
 *
 * @param documents all that its contract has for that month by now
 */
record BillRow(
        Bill bill,
        BillState state,
        List<InvoiceSummary> documents,
        List<Decision> decisions,
        Clearance.Original original) {
    static BillRow of(
            Bill bill,
            List<InvoiceSummary> documents,
            List<Decision> decisions,
            Controls controls,
            Clearance.Original original) {
        Set<Decision.Step> taken = decisions.stream().map(Decision::step).collect(toSet());
        BillState state = switch (bill.outcome()) {
            case PARKED -> BillState.PARKED;
            case NO_INVOICE -> unlessWaiting(bill, BillState.NO_INVOICE);
            case INVOICED -> unlessWaiting(bill, BillState.INVOICED);
            case DRAFT ->
                taken.contains(Decision.Step.ISSUED)
                        ? unlessWaiting(bill, bill.hasMoreToFollow() ? BillState.SECOND_STAGE_DUE : BillState.INVOICED)
                        : ofDraft(bill, documents, taken, controls);
        };
        boolean awaitsKsef = state == BillState.DRAFT && corrects(bill) && original == Clearance.Original.AWAITED;
        return new BillRow(bill, awaitsKsef ? BillState.AWAITS_KSEF : state, documents, decisions, original);
    }

    public boolean awaitsKsef() {
        return state == BillState.AWAITS_KSEF;
    }

    /** True if its correction would say, for want of a number, that the original was issued outside KSeF. */
    public boolean citesNoNumber() {
        return isUnissuedDraft() && corrects(bill) && original == Clearance.Original.UNRECORDED;
    }

    public boolean isUnissuedDraft() {
        return state.isUnissuedDraft();
    }

    public boolean isParked() {
        return state == BillState.PARKED;
    }

    public boolean isHeld() {
        return state == BillState.HELD;
    }

    /**
     * Whose work its drafts are, so that someone else must approve them: every clerk who decided on a doubt, or else who started
     * the run. Where nobody started it, that is the clerk who released them.
     */
    boolean isPreparedBy(String login, BillingRun run) {
        boolean released = decisions.stream()
                .anyMatch(decision -> decision.step() == Decision.Step.REVIEWED
                        && decision.decidedBy().equals(login));
        if (!bill.decidedBy().isEmpty()) {
            return bill.decidedBy().contains(login);
        }
        return run.isAfterUpgrade() ? released : run.startedBy().equals(login);
    }

    /** True if a new build prices one of its billed lines differently, and no document has put that right. */
    public boolean isRepricedByUpgrade() {
        return bill.upgradeDifference().isPresent()
                && later(bill, documents).findAny().isEmpty();
    }

    /** True if nothing is left to do for the contract's month. */
    boolean isSettled() {
        return state == BillState.INVOICED || state == BillState.NO_INVOICE;
    }

    /** Whether the contract is owed a basic invoice; a parked one is taken to be. */
    boolean needsBasicInvoice() {
        return isParked() || !bill.basicNet().isZero();
    }

    boolean hasInvoice() {
        return documents.stream().anyMatch(document -> document.kind().isTaxDocument());
    }

    /** The earliest deadline of a credit or charge that is still to be issued. */
    public Optional<LocalDate> due() {
        return bill.due().filter(date -> !isSettled() && state != BillState.OVERTAKEN);
    }

    /** The documents that this bill's drafts became; none while they are not issued. */
    List<InvoiceSummary> issued() {
        return decisions.stream().anyMatch(decision -> decision.step() == Decision.Step.ISSUED)
                ? later(bill, documents).limit(bill.draftKinds().size()).toList()
                : List.of();
    }

    private static BillState ofDraft(
            Bill bill, List<InvoiceSummary> documents, Set<Decision.Step> taken, Controls controls) {
        if (later(bill, documents).findAny().isPresent()) {
            return BillState.OVERTAKEN;
        }
        if (bill.awaitsDecision() || (!bill.reasons().isEmpty() && !taken.contains(Decision.Step.REVIEWED))) {
            return BillState.HELD;
        }
        return controls.secondApproval() && !taken.contains(Decision.Step.APPROVED)
                ? BillState.TO_APPROVE
                : BillState.DRAFT;
    }

    private static boolean corrects(Bill bill) {
        return bill.draftKinds().contains(DocumentKind.CORRECTION);
    }

    private static BillState unlessWaiting(Bill bill, BillState otherwise) {
        return bill.holds().isEmpty() ? otherwise : BillState.WAITING;
    }

    private static Stream<InvoiceSummary> later(Bill bill, List<InvoiceSummary> documents) {
        return documents.stream().filter(document -> document.id() > bill.billedUpTo());
    }
}
