package pl.taryfa.web.billing;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.charge.LineDecision;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.imports.Imports;

/**
 * Confirms or excludes a doubtful line from its draft. The decision is saved as any other fact, and concerns one contract's
 * month alone. So only that bill is made again, and the run's other drafts keep their releases and approvals.
 */
@Service
@Transactional
class DoubtDecisions {
    private final Reviews reviews;
    private final BillRepository bills;
    private final RunRepository runs;
    private final BillMaker maker;
    private final Imports imports;
    private final Revisions revisions;
    private final Locks locks;

    DoubtDecisions(
            Reviews reviews,
            BillRepository bills,
            RunRepository runs,
            BillMaker maker,
            Imports imports,
            Revisions revisions,
            Locks locks) {
        this.reviews = reviews;
        this.bills = bills;
        this.runs = runs;
        this.maker = maker;
        this.imports = imports;
        this.revisions = revisions;
        this.locks = locks;
    }

    /** Gives the id of the bill that takes this one's place. */
    long decide(long billId, String doubtId, LineDecision.Outcome outcome, String reason, String clerk) {
        revisions.reserveForChange();
        locks.exclusive(Drafts.LOCK);
        RunReview review = reviews.ofOneBill(billId);
        review.requireUpToDate();
        Bill bill = review.rows().get(0).bill();
        BillDoubt doubt = bill.doubts().stream()
                .filter(one -> one.id().toString().equals(doubtId))
                .findFirst()
                .orElseThrow(() -> new Refusal("bill.no-such-doubt"));
        if (reason.isBlank()) {
            throw new Refusal("bill.doubt-reason-missing");
        }
        LineDecision decision = doubt.decided(bill.contract(), review.month(), outcome, Cells.text(Cells.tidy(reason)));
        imports.replace(
                Activities.of(review.activity()).lineDecisions().orElseThrow().fileOf(decision),
                review.activity(),
                clerk);

        BillingRun run = runs.require(bill.runId());
        RunSnapshot now = maker.snapshot(run);
        Bill again = maker.bill(now.parties().contract(bill.contract()), run, now);
        run.advanceTo(now.revision());
        return bills.save(again.inPlaceOf(bill, clerk)).id();
    }
}
