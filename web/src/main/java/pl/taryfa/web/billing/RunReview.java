package pl.taryfa.web.billing;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.activity.Invoicing;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.facts.Touch;

/**
 * A run as the clerk reviews it.
 *
 * @param outdated why its drafts no longer stand, if they do not
 * @param changes what has touched its month since it read the facts
 * @param monthOpen true until the month has ended, before which its drafts are only a preview
 */
public record RunReview(
        BillingRun run, List<BillRow> rows, @Nullable Text outdated, List<Touch> changes, boolean monthOpen) {

    public static final String UPGRADE_PAGE = "/office/months/upgrade";

    /** How many contracts have got through a stage, of those that must. */
    public record Progress(long done, long of) {}

    public List<BillRow> drafts() {
        return rowsIn(BillState.DRAFT);
    }

    public List<BillRow> toApprove() {
        return rowsIn(BillState.TO_APPROVE);
    }

    /** Those of them that are somebody else's work. */
    public List<BillRow> toApproveBy(String login) {
        return toApprove().stream().filter(row -> !row.isPreparedBy(login, run)).toList();
    }

    public List<BillRow> repricedByUpgrade() {
        return rows.stream().filter(BillRow::isRepricedByUpgrade).toList();
    }

    /** Throws a {@link Refusal} that says why its bills no longer stand, if they do not. */
    void requireUpToDate() {
        if (outdated != null) {
            throw new Refusal(outdated);
        }
    }

    public boolean hasUnissuedDrafts() {
        return rows.stream().anyMatch(BillRow::isUnissuedDraft);
    }

    /** True while its drafts can be reviewed, approved and issued. */
    public boolean stands() {
        return outdated == null && !monthOpen;
    }

    public boolean canIssue() {
        return stands() && !drafts().isEmpty();
    }

    public boolean canBeApprovedBy(String login) {
        return stands() && !toApproveBy(login).isEmpty();
    }

    public boolean isRunning() {
        return run.isRunning();
    }

    /** True if the month has documents, and data that can change an amount has come since this run. */
    public boolean isBilledAndChanged() {
        return changes.stream().anyMatch(Touch::reprices) && isBilled();
    }

    public boolean isBilled() {
        return rows.stream().anyMatch(row -> !row.documents().isEmpty());
    }

    /** True for a month that has ended and is not settled. */
    public boolean needsAttention() {
        return !monthOpen && !isSettled();
    }

    public boolean isSettled() {
        return run.isFinished() && !isBilledAndChanged() && rows.stream().allMatch(BillRow::isSettled);
    }

    public List<Text> changedSources() {
        return changes.stream().map(Touch::label).distinct().toList();
    }

    public Progress basicInvoices() {
        List<BillRow> owed = rows.stream().filter(BillRow::needsBasicInvoice).toList();
        return new Progress(owed.stream().filter(BillRow::hasInvoice).count(), owed.size());
    }

    public Progress settlements() {
        List<BillRow> active =
                rows.stream().filter(row -> row.state() != BillState.NO_INVOICE).toList();
        return new Progress(active.stream().filter(BillRow::isSettled).count(), active.size());
    }

    /** The number of contracts in each state that occurs. */
    public Map<BillState, Long> counts() {
        return rows.stream().collect(groupingBy(BillRow::state, TreeMap::new, counting()));
    }

    public Money basicNet() {
        return Money.sum(rows, row -> row.bill().basicNet());
    }

    public Money secondStageNet() {
        return Money.sum(rows, row -> row.bill().secondStageNet());
    }

    public Money unissuedGross() {
        return grossOf(rows.stream().filter(BillRow::isUnissuedDraft).toList());
    }

    public Money grossOf(List<BillRow> drafts) {
        return Money.sum(drafts, row -> row.bill().draftGross());
    }

    public ActivityKind activity() {
        return run.activity();
    }

    public Invoicing invoicing() {
        return Activities.of(activity()).invoicing();
    }

    public GasMonth month() {
        return run.month();
    }

    /** The address of its month's close. */
    public String monthPage() {
        return monthPage(activity(), month());
    }

    public static String monthPage(ActivityKind activity, GasMonth month) {
        return "/office/months?activity=%s&month=%s".formatted(activity.name(), month);
    }

    private List<BillRow> rowsIn(BillState state) {
        return rows.stream().filter(row -> row.state() == state).toList();
    }
}
