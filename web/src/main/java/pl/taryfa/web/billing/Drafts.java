package pl.taryfa.web.billing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.invoices.InvoiceContent;
import pl.taryfa.web.invoices.InvoiceIssuer;
import pl.taryfa.web.invoices.InvoiceSummary;

/** Issues drafts. What is issued is what the clerk reviewed: a draft whose facts have changed is refused. */
@Service
public class Drafts {

    private final Reviews reviews;
    private final InvoiceIssuer issuer;
    private final TransactionTemplate transaction;

    Drafts(Reviews reviews, InvoiceIssuer issuer, TransactionTemplate transaction) {
        this.reviews = reviews;
        this.issuer = issuer;
        this.transaction = transaction;
    }

    /** Issues a run's drafts one by one, each whole or not at all, and says how many there were. */
    public int issueAll(long runId, String actor) {
        List<BillRow> drafts = reviews.ofRun(runId).drafts();
        drafts.forEach(draft -> issue(draft.bill().id(), actor));
        return drafts.size();
    }

    /** Issues one draft. Asked again, it gives the same invoice. */
    InvoiceSummary issue(long billId, String actor) {
        return requireNonNull(transaction.execute(status -> issue(reviews.ofBill(billId), actor)));
    }

    private InvoiceSummary issue(BillReview review, String actor) {
        InvoiceSummary issuedBefore = review.row().invoice();
        if (issuedBefore != null) {
            return issuedBefore;
        }
        InvoiceContent draft = review.draft();
        if (draft == null) {
            throw new Refusal(Objects.requireNonNullElse(review.runReview().outdated(), Text.of("bill.no-draft")));
        }
        return issuer.issue(draft, actor);
    }
}
