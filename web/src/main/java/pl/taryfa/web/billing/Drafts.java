package pl.taryfa.web.billing;

import java.util.List;
import java.util.function.Predicate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.InvoiceIssuer;
import pl.taryfa.web.invoices.InvoiceSummary;

/** Reviews, approves and issues drafts. What is issued is what was seen: a draft whose facts have changed is refused. */
@Service
@Transactional
public class Drafts {

    /** Held by whatever decides on a draft, or changes what a draft needs. */
    static final String LOCK = "drafts";

    private final Reviews reviews;
    private final Decisions decisions;
    private final PartyStore parties;
    private final InvoiceIssuer issuer;
    private final Revisions revisions;
    private final Locks locks;
    private final AuditTrail audit;

    Drafts(
            Reviews reviews,
            Decisions decisions,
            PartyStore parties,
            InvoiceIssuer issuer,
            Revisions revisions,
            Locks locks,
            AuditTrail audit) {
        this.reviews = reviews;
        this.decisions = decisions;
        this.parties = parties;
        this.issuer = issuer;
        this.revisions = revisions;
        this.locks = locks;
        this.audit = audit;
    }

    /** Issues all of a run's drafts that are ready, or none of them, and says how many documents that made. */
    public int issueAll(long runId, String actor) {
        return issue(runId, bill -> true, actor);
    }

    /** The same, for those of them whose bills' ids were chosen. */
    int issue(long runId, Predicate<Long> chosen, String actor) {
        takeTurn();
        RunReview review = reviews.ofRun(runId);
        return issue(review, among(review.drafts(), chosen), actor).size();
    }

    /** Issues one bill's drafts. Asked again, it gives the same documents. */
    List<InvoiceSummary> issue(long billId, String actor) {
        takeTurn();
        RunReview review = reviews.ofOneBill(billId);
        BillRow row = review.rows().get(0);
        if (!row.issued().isEmpty()) {
            return row.issued();
        }
        return switch (row.state()) {
            case DRAFT -> issue(review, List.of(row), actor);
            case HELD -> throw new Refusal(row.bill().awaitsDecision() ? "bill.needs-decision" : "bill.needs-review");
            case TO_APPROVE -> throw new Refusal("bill.needs-approval");
            case AWAITS_KSEF -> throw new Refusal("bill.awaits-ksef");
            default -> throw new Refusal("bill.no-draft");
        };
    }

    /** Takes back a document that KSeF has rejected, and gives the correction that does so. */
    public InvoiceSummary annul(long invoiceId, String actor) {
        takeTurn();
        return issuer.annul(invoiceId, actor);
    }

    /** Lets a held draft go on, with the clerk's word on why it is right. */
    void release(long billId, String note, String actor) {
        takeTurn();
        RunReview review = reviews.ofOneBill(billId);
        BillRow row = review.rows().get(0);
        if (!row.isHeld()) {
            throw new Refusal("bill.not-held");
        }
        if (row.bill().awaitsDecision()) {
            throw new Refusal("bill.needs-decision");
        }
        if (note.isBlank()) {
            throw new Refusal("bill.note-missing");
        }
        requireStanding(review);
        decisions.record(row.bill(), Decision.Step.REVIEWED, actor, Cells.text(note.strip()));
        audit.record(actor, "audit.draft-released", row.bill().contract(), review.month(), note.strip());
    }

    /** Approves the chosen drafts that someone else prepared, and says how many there were. */
    int approve(long runId, Predicate<Long> chosen, String actor) {
        takeTurn();
        RunReview review = reviews.ofRun(runId);
        List<BillRow> rows = among(review.toApproveBy(actor), chosen);
        if (rows.isEmpty()
                && (review.run().startedBy().equals(actor)
                        || !among(review.toApprove(), chosen).isEmpty())) {
            throw new Refusal("bill.own-run");
        }
        requireStanding(review);
        for (BillRow row : rows) {
            decisions.record(row.bill(), Decision.Step.APPROVED, actor, "");
            audit.record(actor, "audit.draft-approved", row.bill().contract(), review.month());
        }
        return rows.size();
    }

    /** From here to the commit the facts stand still, and nobody else decides on a draft. */
    private void takeTurn() {
        revisions.holdStill();
        locks.exclusive(LOCK);
    }

    private List<InvoiceSummary> issue(RunReview review, List<BillRow> rows, String actor) {
        if (rows.isEmpty()) {
            return List.of();
        }
        requireStanding(review);
        Parties current = parties.load();
        // All are read before the first is issued, since issuing empties the session that their lines load through.
        List<Document> drafts = rows.stream()
                .flatMap(row -> reviews.draftsOf(row.bill(), current, review.month()).stream())
                .toList();
        rows.forEach(row -> decisions.record(row.bill(), Decision.Step.ISSUED, actor, ""));
        return drafts.stream()
                .map(draft -> issuer.issue(draft, review.run().revision(), actor))
                .toList();
    }

    private static void requireStanding(RunReview review) {
        review.requireUpToDate();
        if (review.monthOpen()) {
            throw new Refusal("invoice.month-not-ended", review.month());
        }
    }

    private static List<BillRow> among(List<BillRow> rows, Predicate<Long> chosen) {
        return rows.stream().filter(row -> chosen.test(row.bill().id())).toList();
    }
}
