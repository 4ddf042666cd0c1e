package pl.taryfa.web.billing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.LineDecision;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.api.Api;
import pl.taryfa.web.api.ChargeLine;
import pl.taryfa.web.api.Slice;
import pl.taryfa.web.invoices.InvoiceSummary;
import pl.taryfa.web.pages.NotFound;

@RestController
@RequestMapping(Api.V1 + "/runs")
@Tag(name = "Runs", description = "For clerks. A run prices a month and drafts its documents.")
class RunsApi {
    record NewRun(@NotNull String activity, @NotNull String month) {}

    /** With no list, all that are ready. */
    record Selection(@Nullable List<Long> bills) {
        boolean has(long bill) {
            return bills == null || bills.contains(bill);
        }
    }

    record Release(@NotNull String note) {}

    record DoubtDecision(
            @NotNull String doubt,
            @NotNull String decision,
            @NotNull String reason) {}

    record Run(
            long id, String activity, String month, String state, Instant startedAt, String startedBy, String build) {

        static Run of(BillingRun run) {
            return new Run(
                    run.id(),
                    run.activity().code(),
                    run.month().toString(),
                    run.status().code(),
                    run.startedAt(),
                    run.startedBy(),
                    run.build());
        }
    }

    record RunDoubt(
            String id,
            String charge,
            String place,
            String net,
            String why,
            boolean holdsDraft,
            @Nullable String decision,
            String reason) {

        static RunDoubt of(BillDoubt doubt, Language language) {
            LineDecision.Outcome outcome = doubt.outcome();
            return new RunDoubt(
                    doubt.id().toString(),
                    doubt.charge(),
                    doubt.place(),
                    doubt.net().toString(),
                    doubt.reason().in(language),
                    doubt.holdsDraft(),
                    outcome == null ? null : outcome.code(),
                    doubt.explanation());
        }
    }

    record RunBill(
            long id,
            String contract,
            String state,
            List<String> drafts,
            String net,
            String gross,
            List<String> reasons,
            List<String> waitsFor,
            List<String> warnings,
            List<Long> invoices,
            List<RunDoubt> doubts) {
        static RunBill of(BillRow row, Language language) {
            Bill bill = row.bill();
            return new RunBill(
                    bill.id(),
                    bill.contract(),
                    row.state().code(),
                    bill.draftKinds().stream().map(Coded::code).toList(),
                    bill.draftNet().toString(),
                    bill.draftGross().toString(),
                    words(bill.allReasons(), language),
                    words(bill.holds(), language),
                    words(
                            Stream.concat(
                                            bill.warnings().stream(),
                                            Stream.of(Text.of("bill.cites-no-number"))
                                                    .filter(text -> row.citesNoNumber()))
                                    .toList(),
                            language),
                    row.issued().stream().map(InvoiceSummary::id).toList(),
                    bill.doubts().stream()
                            .map(doubt -> RunDoubt.of(doubt, language))
                            .toList());
        }

        private static List<String> words(List<Text> texts, Language language) {
            return texts.stream().map(text -> text.in(language)).toList();
        }
    }

    record Count(int count) {}

    private final Runs runs;
    private final RunRepository repository;
    private final BillRepository bills;
    private final Reviews reviews;
    private final Drafts drafts;
    private final DoubtDecisions doubts;

    RunsApi(
            Runs runs,
            RunRepository repository,
            BillRepository bills,
            Reviews reviews,
            Drafts drafts,
            DoubtDecisions doubts) {
        this.doubts = doubts;
        this.runs = runs;
        this.repository = repository;
        this.bills = bills;
        this.reviews = reviews;
        this.drafts = drafts;
    }

    @GetMapping
    @Operation(summary = "List runs, the newest first")
    Slice.Paged<Run> listRuns(Slice slice, @AuthenticationPrincipal SignedIn clerk) {
        return slice.of(page -> repository.findByActivityIn(clerk.activities(), page), Run::of);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Start a run",
            description = "It works in the background. Poll it until its state is `finished` or `failed`.")
    ResponseEntity<Run> startRun(@Valid @RequestBody NewRun asked, @AuthenticationPrincipal SignedIn clerk) {
        long id = runs.start(
                Api.oneOf(clerk.activities(), asked.activity()), GasMonth.parse(asked.month()), clerk.login());
        return Api.created("/runs/" + id, getRun(id, clerk));
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a run")
    Run getRun(@PathVariable long id, @AuthenticationPrincipal SignedIn clerk) {
        return Run.of(own(id, clerk));
    }

    @GetMapping("/{id}/bills")
    @Operation(summary = "List what a run found for each contract")
    Slice.Paged<RunBill> listBills(
            @PathVariable long id, Slice slice, @AuthenticationPrincipal SignedIn clerk, Locale locale) {
        return slice.of(reviews.ofRun(own(id, clerk).id()).rows(), row -> RunBill.of(row, Language.of(locale)));
    }

    @GetMapping("/{id}/bills/{bill}/lines")
    @Operation(summary = "List the charges that a run priced for one contract")
    Slice.Paged<ChargeLine> listBillLines(
            @PathVariable long id,
            @PathVariable long bill,
            Slice slice,
            @AuthenticationPrincipal SignedIn clerk,
            Locale locale) {
        BillReview review = reviews.ofBill(ownBill(id, bill, clerk));
        return slice.of(
                review.charges(), charge -> ChargeLine.of(review.row().bill().contract(), charge, Language.of(locale)));
    }

    @PostMapping("/{id}/bills/{bill}/release")
    @Operation(summary = "Release a draft that is held for review, with a note on why it is right")
    RunBill releaseBill(
            @PathVariable long id,
            @PathVariable long bill,
            @Valid @RequestBody Release release,
            @AuthenticationPrincipal SignedIn clerk,
            Locale locale) {
        drafts.release(ownBill(id, bill, clerk), release.note(), clerk.login());
        return RunBill.of(reviews.ofOneBill(bill).rows().get(0), Language.of(locale));
    }

    @PostMapping("/{id}/bills/{bill}/doubts")
    @Operation(
            summary = "Confirm or exclude a doubtful line, with a reason",
            description =
                    "`decision` is `confirmed` or `excluded`. The answer is the bill that takes this one's place, with a new id.")
    RunBill decideDoubt(
            @PathVariable long id,
            @PathVariable long bill,
            @Valid @RequestBody DoubtDecision ruling,
            @AuthenticationPrincipal SignedIn clerk,
            Locale locale) {
        long again = doubts.decide(
                ownBill(id, bill, clerk),
                ruling.doubt(),
                Api.oneOf(List.of(LineDecision.Outcome.values()), ruling.decision()),
                ruling.reason(),
                clerk.login());
        return RunBill.of(reviews.ofOneBill(again).rows().get(0), Language.of(locale));
    }

    @PostMapping("/{id}/approve")
    @Operation(
            summary = "Approve drafts of a run that someone else started",
            description = "`{}` means all that wait for approval.")
    Count approveDrafts(@PathVariable long id, @RequestBody Selection chosen, @AuthenticationPrincipal SignedIn clerk) {
        return new Count(drafts.approve(own(id, clerk).id(), chosen::has, clerk.login()));
    }

    @PostMapping("/{id}/issue")
    @Operation(
            summary = "Issue drafts",
            description = "`{}` means all that are ready. The answer counts the documents.")
    Count issueDrafts(@PathVariable long id, @RequestBody Selection chosen, @AuthenticationPrincipal SignedIn clerk) {
        return new Count(drafts.issue(own(id, clerk).id(), chosen::has, clerk.login()));
    }

    private BillingRun own(long id, SignedIn clerk) {
        BillingRun run = repository.require(id);
        NotFound.unless(clerk.activities().contains(run.activity()));
        return run;
    }

    private long ownBill(long runId, long billId, SignedIn clerk) {
        NotFound.unless(bills.require(billId).runId() == own(runId, clerk).id());
        return billId;
    }
}
