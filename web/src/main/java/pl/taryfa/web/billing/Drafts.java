package pl.taryfa.web.billing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.invoices.InvoiceContent;
import pl.taryfa.web.invoices.InvoiceIssuer;
import pl.taryfa.web.invoices.InvoiceSummary;

/** Issues drafts. What is issued is what the clerk reviewed: a draft whose facts have changed is refused. */
@Service
@Transactional
public class Drafts {

    private final Reviews reviews;
    private final PartyStore parties;
    private final InvoiceIssuer issuer;
    private final Revisions revisions;
    private final Locks locks;

    Drafts(Reviews reviews, PartyStore parties, InvoiceIssuer issuer, Revisions revisions, Locks locks) {
        this.reviews = reviews;
        this.parties = parties;
        this.issuer = issuer;
        this.revisions = revisions;
        this.locks = locks;
    }

    /** Issues all of a run's remaining drafts or none of them, and says how many there were. */
    public int issueAll(long runId, String actor) {
        takeTurn();
        RunReview review = reviews.ofRun(runId);
        return issue(review, review.drafts(), actor).size();
    }

    /** Issues one draft. Asked again, it gives the same invoice. */
    InvoiceSummary issue(long billId, String actor) {
        takeTurn();
        RunReview review = reviews.ofOneBill(billId);
        BillRow row = review.rows().get(0);
        if (row.state() == Bill.Outcome.INVOICED) {
            return requireNonNull(row.invoice());
        }
        if (!row.isDraft()) {
            throw new Refusal("bill.no-draft");
        }
        return issue(review, List.of(row), actor).get(0);
    }

    /** From here to the commit the facts stand still, and nobody else turns a draft into an invoice. */
    private void takeTurn() {
        revisions.holdStill();
        locks.exclusive("drafts");
    }

    private List<InvoiceSummary> issue(RunReview review, List<BillRow> drafts, String actor) {
        Text outdated = review.outdated();
        if (outdated != null && !drafts.isEmpty()) {
            throw new Refusal(outdated);
        }
        BillingRun run = review.run();
        Parties current = parties.load();
        // All are read before the first is issued, since issuing empties the session that their lines load through.
        List<InvoiceContent> contents = drafts.stream()
                .map(row -> row.bill().draft(current, run.month()))
                .toList();
        return contents.stream()
                .map(content -> issuer.issue(content, run.revision(), actor))
                .toList();
    }
}
