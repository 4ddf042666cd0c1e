package pl.taryfa.web.billing;

import static java.util.Comparator.comparing;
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
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.facts.Touch;
import pl.taryfa.web.invoices.Clearance;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.InvoiceSummary;
import pl.taryfa.web.vat.VatStore;

/** Reads what runs found, and tells whether it still stands. */
@Service
@Transactional(readOnly = true)
public class Reviews {

    private final RunRepository runs;
    private final BillRepository bills;
    private final Decisions decisions;
    private final ControlsStore controls;
    private final PartyStore parties;
    private final VatStore vat;
    private final Revisions revisions;
    private final InvoiceArchive archive;
    private final Clearance ksef;
    private final Build build;
    private final Clock clock;

    Reviews(
            RunRepository runs,
            BillRepository bills,
            Decisions decisions,
            ControlsStore controls,
            PartyStore parties,
            VatStore vat,
            Revisions revisions,
            InvoiceArchive archive,
            Clearance ksef,
            Build build,
            Clock clock) {
        this.build = build;
        this.ksef = ksef;
        this.runs = runs;
        this.bills = bills;
        this.decisions = decisions;
        this.controls = controls;
        this.parties = parties;
        this.vat = vat;
        this.revisions = revisions;
        this.archive = archive;
        this.clock = clock;
    }

    /** The latest run of every month that has had one, the latest month first. */
    public List<RunReview> ofEveryMonth() {
        return runs.findAllById(runs.findLatestIds()).stream()
                .sorted(comparing((BillingRun run) -> run.month().firstDate()).reversed())
                .map(run -> ofRun(run.id()))
                .toList();
    }

    RunReview ofRun(long runId) {
        return review(runs.require(runId), bills.ofRun(runId), false);
    }

    /** The latest runs of some activities in which a new build prices a billed line differently. */
    List<RunReview> repricedByUpgrade(Set<ActivityKind> activities) {
        return runs.findRepricedByUpgrade(activities).stream()
                .map(run -> ofRun(run.id()))
                .filter(review -> !review.repricedByUpgrade().isEmpty())
                .toList();
    }

    /** The id of the bill that stands in a bill's place, which is mostly its own. */
    long standingFor(long billId) {
        Bill bill = bills.require(billId);
        return bills.findStandingId(bill.runId(), bill.contract());
    }

    /** A bill's run, with that bill as its only row. */
    RunReview ofOneBill(long billId) {
        Bill bill = bills.require(billId);
        return review(runs.require(bill.runId()), List.of(bill), standingFor(billId) != billId);
    }

    /** The facts are held still, so that a draft is put together from the parties that its run saw. */
    BillReview ofBill(long billId) {
        revisions.holdStill();
        RunReview run = ofOneBill(billId);
        BillRow row = run.rows().get(0);
        List<Document> drafts = row.isUnissuedDraft() && run.outdated() == null
                ? draftsOf(row.bill(), parties.load(), run.month())
                : List.of();
        return new BillReview(run, row, row.bill().charges(), drafts);
    }

    List<Document> draftsOf(Bill bill, Parties current, GasMonth month) {
        return bill.drafts(current, vat.load(), month, archive.ledger(month, bill.contract()));
    }

    /** Of some runs, those that are their month's latest, by id. */
    Map<Long, RunReview> ofLatest(List<BillingRun> among) {
        Set<Long> latest = runs.findLatestIds();
        return among.stream().map(BillingRun::id).filter(latest::contains).collect(toMap(id -> id, this::ofRun));
    }

    Map<String, List<Charge>> chargesByContract(long runId) {
        Map<String, List<Charge>> charges = new LinkedHashMap<>();
        bills.ofRunWithLines(runId).forEach(bill -> charges.put(bill.contract(), bill.charges()));
        return charges;
    }

    private RunReview review(BillingRun run, List<Bill> ofRun, boolean replaced) {
        Map<String, List<InvoiceSummary>> documents = archive.of(run.month());
        Map<Long, List<Decision>> decided = decisions.ofRun(run.id());
        Controls inForce = controls.load();
        Map<String, Clearance.Original> originals = ksef.originalsOf(run.month());
        List<BillRow> rows = ofRun.stream()
                .map(bill -> BillRow.of(
                        bill,
                        documents.getOrDefault(bill.contract(), List.of()),
                        decided.getOrDefault(bill.id(), List.of()),
                        inForce,
                        originals.getOrDefault(bill.contract(), Clearance.Original.SETTLED)))
                .toList();
        List<Touch> changes =
                run.isFinished() ? revisions.since(run.revision(), run.activity(), run.month()) : List.of();
        return new RunReview(
                run,
                rows,
                replaced ? Text.of("bill.replaced") : outdated(run, changes),
                changes,
                !run.month().hasEndedBy(clock.instant()));
    }

    private @Nullable Text outdated(BillingRun run, List<Touch> changes) {
        if (!run.isFinished()) {
            return Text.of("run.unfinished");
        }
        if (runs.findLatest(run.activity(), run.month())
                .filter(latest -> latest.id() != run.id())
                .isPresent()) {
            return Text.of("run.replaced");
        }
        if (!run.build().equals(build.id())) {
            return Text.of("run.other-build");
        }
        return changes.isEmpty() ? null : Text.of("run.facts-changed");
    }
}
