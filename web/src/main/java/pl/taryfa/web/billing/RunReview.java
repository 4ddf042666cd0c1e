package pl.taryfa.web.billing;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;

/**
 * A run as the clerk reviews it.
 *
 * @param outdated why its drafts no longer stand, if they do not
 * @param monthOpen true until the month has ended, before which its drafts are only a preview
 */
record RunReview(
        BillingRun run, List<BillRow> rows, @Nullable Text outdated, boolean monthOpen) {

    public List<BillRow> drafts() {
        return rows.stream().filter(BillRow::isDraft).toList();
    }

    public boolean canIssue() {
        return outdated == null && !monthOpen && !drafts().isEmpty();
    }

    /** The number of contracts in each state that occurs. */
    public Map<Bill.Outcome, Long> counts() {
        return rows.stream().collect(groupingBy(BillRow::state, TreeMap::new, Collectors.counting()));
    }

    public Money basicNet() {
        return Money.sum(rows, row -> row.bill().basicNet());
    }

    public Money basicGross() {
        return Money.sum(rows, row -> row.bill().basicGross());
    }

    public Money secondStageNet() {
        return Money.sum(rows, row -> row.bill().secondStageNet());
    }

    public Money draftsGross() {
        return Money.sum(drafts(), row -> row.bill().basicGross());
    }
}
