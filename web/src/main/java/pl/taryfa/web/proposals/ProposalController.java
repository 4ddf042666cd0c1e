package pl.taryfa.web.proposals;

import java.security.Principal;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.tariffs.TariffExport;
import pl.taryfa.web.tariffs.Tariffs;
import pl.taryfa.web.tariffs.TimelineView;
import pl.taryfa.web.tariffs.VersionTables;

/** One draft: its review, and what can be done with it. */
@Controller
@RequestMapping(ProposalsController.PATH + "/drafts/{id}")
class ProposalController {
    private final ProposalRepository stored;
    private final ProposalFiles files;
    private final Proposals proposals;
    private final Approvals approvals;
    private final Effects effects;
    private final Clock clock;

    ProposalController(
            ProposalRepository stored,
            ProposalFiles files,
            Proposals proposals,
            Approvals approvals,
            Effects effects,
            Clock clock) {
        this.stored = stored;
        this.files = files;
        this.proposals = proposals;
        this.approvals = approvals;
        this.effects = effects;
        this.clock = clock;
    }

    static String redirectTo(long id) {
        return "redirect:" + Proposals.addressOf(id);
    }

    @GetMapping
    String show(@PathVariable long id, @RequestParam Optional<GasMonth> month, Model model) {
        Proposal proposal = stored.require(id);
        model.addAttribute("proposal", proposal)
                .addAttribute("change", proposal.change())
                .addAttribute("files", files.of(id));
        if (proposal.hasValues()) {
            model.addAttribute("printed", new VersionTables(proposal.version()));
        }
        if (proposal.isOpen()) {
            review(approvals.review(proposal), month, model);
        }
        return "proposals/draft";
    }

    @GetMapping("/tariff.{extension:xlsx|csv}")
    ResponseEntity<byte[]> download(@PathVariable long id, @PathVariable String extension, Locale locale) {
        return new TariffExport(stored.require(id).version(), Language.of(locale)).download(extension);
    }

    @GetMapping("/files/{file}")
    ResponseEntity<byte[]> original(@PathVariable long id, @PathVariable long file) {
        InputFile original = files.find(id, file).orElseThrow(NotFound::new);
        return Download.OPAQUE.of(original.name(), original.bytes());
    }

    @PostMapping("/heading")
    String rehead(
            @PathVariable long id,
            @RequestParam Map<String, String> fields,
            Principal admin,
            RedirectAttributes redirect) {
        return done(id, redirect, "proposal.changed", () -> proposals.rehead(id, Heading.of(fields), admin.getName()));
    }

    /** What the other answer to one of its questions would do to each customer's bill. */
    @GetMapping("/readings")
    String otherAnswer(
            @PathVariable long id, @RequestParam String question, @RequestParam Optional<GasMonth> month, Model model) {
        Proposal proposal = stored.require(id);
        TariffChoice choice = Tariffs.choice(proposal.activity(), question).orElseThrow(NotFound::new);
        Optional<Review> review = Optional.of(proposal)
                .filter(open -> open.isOpen() && open.hasValues())
                .map(approvals::review)
                .filter(Review::fits);
        if (review.isEmpty()) {
            return redirectTo(id);
        }
        GasMonth priced = monthFor(review.get(), month);
        model.addAttribute("proposal", proposal)
                .addAttribute("review", review.get())
                .addAttribute("choice", choice)
                .addAttribute("month", priced)
                .addAttribute("effect", effects.ofOtherAnswer(review.get(), choice, priced));
        return "proposals/reading";
    }

    @PostMapping("/readings")
    String answer(
            @PathVariable long id,
            @RequestParam String question,
            @RequestParam String answer,
            Principal admin,
            RedirectAttributes redirect) {
        return done(id, redirect, "proposal.changed", () -> proposals.answer(id, question, answer, admin.getName()));
    }

    @PostMapping("/submit")
    String submit(
            @PathVariable long id,
            @RequestParam String seen,
            @RequestParam(defaultValue = "false") boolean warned,
            Principal admin,
            RedirectAttributes redirect) {
        return done(id, redirect, "proposal.submitted", () -> approvals.submit(id, seen, warned, admin.getName()));
    }

    @PostMapping("/approve")
    String approve(
            @PathVariable long id,
            @RequestParam String seen,
            @RequestParam(defaultValue = "false") boolean warned,
            Principal admin,
            RedirectAttributes redirect) {
        Notices.report(redirect, () -> {
            int months = approvals.approve(id, seen, warned, admin.getName()).size();
            return months == 0 ? Text.of("proposal.approved") : Text.of("proposal.approved-and-rerun", months);
        });
        return redirectTo(id);
    }

    @PostMapping("/send-back")
    String sendBack(@PathVariable long id, @RequestParam String reason, Principal admin, RedirectAttributes redirect) {
        return done(id, redirect, "proposal.sent-back", () -> approvals.sendBack(id, reason, admin.getName()));
    }

    @PostMapping("/discard")
    String discard(@PathVariable long id, Principal admin, RedirectAttributes redirect) {
        return done(id, redirect, "proposal.discarded", () -> approvals.discard(id, admin.getName()));
    }

    private void review(Review review, Optional<GasMonth> chosen, Model model) {
        model.addAttribute("review", review);
        if (review.fits()) {
            GasMonth month = monthFor(review, chosen);
            model.addAttribute("month", month)
                    .addAttribute("effect", effects.of(review, month))
                    .addAttribute(
                            "view",
                            TimelineView.of(List.of(review.after()), GasDay.containing(clock.instant()))
                                    .get(0));
        }
    }

    /** Unless one is chosen, it is the last billed one that the draft reaches, or else the last that has ended. */
    private GasMonth monthFor(Review review, Optional<GasMonth> chosen) {
        return chosen.or(() -> review.billed().stream().reduce((earlier, later) -> later))
                .orElse(GasMonth.lastEndedBy(clock.instant()));
    }

    private static String done(long id, RedirectAttributes redirect, String noticeKey, Runnable step) {
        Notices.report(redirect, () -> {
            step.run();
            return Text.of(noticeKey);
        });
        return redirectTo(id);
    }
}
