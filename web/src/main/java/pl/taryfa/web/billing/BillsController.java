package pl.taryfa.web.billing;

import java.security.Principal;
import java.util.Locale;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.invoices.InvoicePdf;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

@Controller
@RequestMapping("/office/runs/bills/{id}")
class BillsController {

    private final Reviews reviews;
    private final Drafts drafts;

    BillsController(Reviews reviews, Drafts drafts) {
        this.reviews = reviews;
        this.drafts = drafts;
    }

    @GetMapping
    String show(@PathVariable long id, Model model) {
        model.addAttribute("review", reviews.ofBill(id));
        return "billing/bill";
    }

    @GetMapping("/pdf")
    ResponseEntity<byte[]> draftPdf(@PathVariable long id, Locale locale) {
        Invoice draft = Optional.ofNullable(reviews.ofBill(id).draft())
                .map(Invoice::draft)
                .orElseThrow(NotFound::new);
        return Download.PDF.of(draft.fileName("pdf"), InvoicePdf.of(draft, Language.of(locale)));
    }

    @GetMapping("/issue")
    String confirmIssue(@PathVariable long id, Model model) {
        RunReview review = reviews.ofOneBill(id);
        model.addAttribute("review", review);
        return review.canIssue() ? "billing/confirm" : "redirect:/office/runs/bills/{id}";
    }

    @PostMapping("/issue")
    String issue(@PathVariable long id, Principal clerk, RedirectAttributes redirect) {
        Notices.report(
                redirect,
                () -> Text.of("bill.issued", drafts.issue(id, clerk.getName()).number()));
        return "redirect:/office/runs/bills/{id}";
    }
}
