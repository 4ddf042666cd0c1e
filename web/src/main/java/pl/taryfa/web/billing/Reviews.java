package pl.taryfa.web.billing;

import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.InvoiceContent;
import pl.taryfa.web.invoices.InvoiceSummary;

/** Reads what runs found, and tells whether it still stands. */
@Service
@Transactional(readOnly = true)
class Reviews {

    private final RunRepository runs;
    private final BillRepository bills;
    private final PartyStore parties;
    private final Revisions revisions;
    private final InvoiceArchive archive;
    private final Clock clock;

    Reviews(
            RunRepository runs,
            BillRepository bills,
            PartyStore parties,
            Revisions revisions,
            InvoiceArchive archive,
            Clock clock) {
        this.runs = runs;
        this.bills = bills;
        this.parties = parties;
        this.revisions = revisions;
        this.archive = archive;
        this.clock = clock;
    }

    RunReview ofRun(long runId) {
        return review(runs.require(runId), bills.findByRunIdOrderById(runId));
    }

    /** A bill's run, with that bill as its only row. */
    RunReview ofOneBill(long billId) {
        Bill bill = bills.require(billId);
        return review(runs.require(bill.runId()), List.of(bill));
    }

    /** The facts are held still, so that a draft is put together from the parties that its run saw. */
    BillReview ofBill(long billId) {
        revisions.holdStill();
        RunReview run = ofOneBill(billId);
        BillRow row = run.rows().get(0);
        GasMonth month = run.run().month();
        List<Charge> charges = row.bill().charges();
        InvoiceContent draft =
                row.isDraft() && run.outdated() == null ? row.bill().draft(parties.load(), month) : null;
        List<LineDifference> differences = archive.of(month, row.bill().contract())
                .map(invoice -> LineDifference.between(invoice.content().lines(), Stage.BASIC.among(charges)))
                .orElse(List.of());
        return new BillReview(run, row, charges, draft, differences);
    }

    /** Of some runs, those that are their month's latest, by id. */
    Map<Long, RunReview> ofLatest(List<BillingRun> among) {
        Set<Long> latest = runs.findLatestIds();
        return among.stream().map(BillingRun::id).filter(latest::contains).collect(toMap(id -> id, this::ofRun));
    }

    Map<String, List<Charge>> chargesByContract(long runId) {
        Map<String, List<Charge>> charges = new LinkedHashMap<>();
        bills.findWithLinesByRunIdOrderById(runId).forEach(bill -> charges.put(bill.contract(), bill.charges()));
        return charges;
    }

    private RunReview review(BillingRun run, List<Bill> ofRun) {
        Map<String, InvoiceSummary> invoices = archive.of(run.month());
        List<BillRow> rows = ofRun.stream()
                .map(bill -> BillRow.of(bill, run, invoices.get(bill.contract())))
                .toList();
        return new RunReview(run, rows, outdated(run), !run.month().hasEndedBy(clock.instant()));
    }

    private @Nullable Text outdated(BillingRun run) {
        if (!run.isFinished()) {
            return Text.of("run.unfinished");
        }
        if (runs.findLatest(run.activity(), run.month())
                .filter(latest -> latest.id() != run.id())
                .isPresent()) {
            return Text.of("run.replaced");
        }
        return revisions.current() == run.revision() ? null : Text.of("run.facts-changed");
    }
}
