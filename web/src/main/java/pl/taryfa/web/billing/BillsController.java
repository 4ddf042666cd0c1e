package pl.taryfa.web.billing;

import static java.util.stream.Collectors.joining;

import java.security.Principal;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.charge.LineDecision;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.invoices.InvoicePdf;
import pl.taryfa.web.invoices.InvoiceSummary;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

@Controller
@RequestMapping("/office/runs/bills/{billId}")
class BillsController {

    private final Reviews reviews;
    private final Drafts drafts;

    private final DoubtDecisions doubts;
    private final PartyStore parties;
    private final Clock clock;

    BillsController(Reviews reviews, Drafts drafts, DoubtDecisions doubts, PartyStore parties, Clock clock) {
        this.doubts = doubts;
        this.parties = parties;
        this.clock = clock;
        this.reviews = reviews;
        this.drafts = drafts;
    }

    @GetMapping
    String show(@PathVariable long billId, Model model) {
        model.addAttribute("review", reviews.ofBill(billId)).addAttribute("standing", reviews.standingFor(billId));
        return "billing/bill";
    }

    @GetMapping("/pdf")
    ResponseEntity<byte[]> draftPdf(
            @PathVariable long billId, @RequestParam(defaultValue = "0") int index, Locale locale) {
        List<Document> documents = reviews.ofBill(billId).drafts();
        if (index < 0 || index >= documents.size()) {
            throw new NotFound();
        }
        Document document = documents.get(index);
        Invoice draft = Invoice.draft(
                document,
                new ClockTime(clock.instant()).date(),
                parties.termsOf(document.content().contract()));
        return Download.PDF.of(draft.fileName("pdf"), InvoicePdf.of(draft, Language.of(locale)));
    }

    @GetMapping("/issue")
    String confirmIssue(@PathVariable long billId, Model model) {
        RunReview review = reviews.ofOneBill(billId);
        model.addAttribute("review", review)
                .addAttribute("rows", review.drafts())
                .addAttribute("step", "issue");
        return review.canIssue() ? "billing/confirm" : "redirect:/office/runs/bills/{billId}";
    }

    @PostMapping("/issue")
    String issue(@PathVariable long billId, Principal clerk, RedirectAttributes redirect) {
        Notices.report(
                redirect,
                () -> Text.of(
                        "bill.issued",
                        drafts.issue(billId, clerk.getName()).stream()
                                .map(InvoiceSummary::number)
                                .collect(joining(", "))));
        return "redirect:/office/runs/bills/{billId}";
    }

    @PostMapping("/release")
    String release(@PathVariable long billId, @RequestParam String note, Principal clerk, RedirectAttributes redirect) {
        Notices.report(redirect, () -> {
            drafts.release(billId, note, clerk.getName());
            return Text.of("bill.released");
        });
        return "redirect:/office/runs/bills/{billId}";
    }

    /** Leads to the bill that stands afterwards, also if a colleague has decided first. */
    @PostMapping("/doubts")
    String decide(
            @PathVariable long billId,
            @RequestParam String doubt,
            @RequestParam LineDecision.Outcome decision,
            @RequestParam String reason,
            Principal clerk,
            RedirectAttributes redirect) {
        boolean decided = Notices.report(redirect, () -> {
            doubts.decide(billId, doubt, decision, reason, clerk.getName());
            return Text.of("bill.doubt-" + decision.code());
        });
        if (!decided) {
            redirect.addFlashAttribute("typed", new HashMap<>(Map.of(doubt, reason)));
        }
        return "redirect:/office/runs/bills/" + reviews.standingFor(billId);
    }

    @PostMapping("/approve")
    String approve(@PathVariable long billId, Principal clerk, RedirectAttributes redirect) {
        long run = reviews.ofOneBill(billId).run().id();
        Notices.report(
                redirect, () -> Text.of("run.approved", drafts.approve(run, bill -> bill == billId, clerk.getName())));
        return "redirect:/office/runs/bills/{billId}";
    }
}
