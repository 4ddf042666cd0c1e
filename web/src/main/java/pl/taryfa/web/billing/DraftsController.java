package pl.taryfa.web.billing;

import java.security.Principal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Notices;

/** Approving and issuing a run's drafts together. A form names the bills chosen; a request that does not means all. */
@Controller
@RequestMapping("/office/runs/{runId}")
class DraftsController {

    private final Reviews reviews;
    private final Drafts drafts;

    DraftsController(Reviews reviews, Drafts drafts) {
        this.reviews = reviews;
        this.drafts = drafts;
    }

    @GetMapping("/approve")
    String confirmApproval(@PathVariable long runId, Principal clerk, Model model) {
        RunReview review = reviews.ofRun(runId);
        model.addAttribute("review", review)
                .addAttribute("rows", review.toApproveBy(clerk.getName()))
                .addAttribute("step", "approve");
        return review.canBeApprovedBy(clerk.getName()) ? "billing/confirm" : "redirect:" + review.monthPage();
    }

    @PostMapping("/approve")
    String approve(
            @PathVariable long runId,
            @RequestParam(name = "bill") Optional<List<Long>> bills,
            Principal clerk,
            RedirectAttributes redirect) {
        Notices.report(redirect, () -> Text.of("run.approved", drafts.approve(runId, chosen(bills), clerk.getName())));
        return "redirect:" + reviews.ofRun(runId).monthPage();
    }

    @GetMapping("/issue")
    String confirmIssue(@PathVariable long runId, Model model) {
        RunReview review = reviews.ofRun(runId);
        model.addAttribute("review", review)
                .addAttribute("rows", review.drafts())
                .addAttribute("step", "issue");
        return review.canIssue() ? "billing/confirm" : "redirect:" + review.monthPage();
    }

    @PostMapping("/issue")
    String issue(
            @PathVariable long runId,
            @RequestParam(name = "bill") Optional<List<Long>> bills,
            Principal clerk,
            RedirectAttributes redirect) {
        Notices.report(redirect, () -> Text.of("run.issued", drafts.issue(runId, chosen(bills), clerk.getName())));
        return "redirect:" + reviews.ofRun(runId).monthPage();
    }

    private static Predicate<Long> chosen(Optional<List<Long>> bills) {
        return bill -> bills.map(ids -> ids.contains(bill)).orElse(true);
    }
}
