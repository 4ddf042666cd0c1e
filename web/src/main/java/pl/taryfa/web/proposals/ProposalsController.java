package pl.taryfa.web.proposals;

import java.security.Principal;
import java.time.Clock;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.pages.Address;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Paging;
import pl.taryfa.web.pages.Uploads;
import pl.taryfa.web.tariffs.TariffChange;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.tariffs.TimelineView;

/** The admin's page of tariffs, and the ways to start a draft. */
@Controller
@RequestMapping(ProposalsController.PATH)
class ProposalsController {
    static final String PATH = "/admin/tariffs";

    private final Proposals proposals;
    private final ProposalRepository stored;
    private final TariffStore tariffs;
    private final Clock clock;

    ProposalsController(Proposals proposals, ProposalRepository stored, TariffStore tariffs, Clock clock) {
        this.proposals = proposals;
        this.stored = stored;
        this.tariffs = tariffs;
        this.clock = clock;
    }

    @GetMapping
    String home(Model model) {
        model.addAttribute("timelines", TimelineView.of(tariffs.timelines(), GasDay.containing(clock.instant())))
                .addAttribute("proposals", stored.findOpen());
        return "proposals/home";
    }

    @GetMapping("/drafts")
    String list(@RequestParam(defaultValue = "1") int page, Model model) {
        model.addAttribute("proposals", stored.findAll(Paging.newestFirst(page)));
        return "proposals/list";
    }

    @PostMapping
    String upload(
            @RequestParam MultipartFile file,
            @RequestParam Optional<Long> draft,
            Principal admin,
            RedirectAttributes redirect) {
        var findings = new Findings();
        InputFile uploaded = Uploads.asInput(file);
        Optional<Long> id = Notices.attempt(
                redirect,
                () -> proposals
                        .upload(uploaded, draft, findings, admin.getName())
                        .orElseThrow(() -> new Refusal("proposal.faulty-file", findings.faultCount())));
        redirect.addFlashAttribute(
                "findings",
                (id.isPresent() ? findings.warnings() : findings.faults())
                        .stream().sorted(Comparator.comparingLong(Finding::row)).toList());
        return id.or(() -> draft).map(ProposalController::redirectTo).orElse("redirect:" + PATH);
    }

    @PostMapping("/drafts")
    String copy(
            @RequestParam ActivityKind activity,
            @RequestParam String source,
            @RequestParam Map<String, String> fields,
            Principal admin,
            RedirectAttributes redirect) {
        return started(
                activity,
                source,
                redirect,
                () -> proposals.copy(activity, source, Heading.of(fields), admin.getName()));
    }

    @PostMapping("/readings")
    String answer(
            @RequestParam ActivityKind activity,
            @RequestParam String name,
            @RequestParam String question,
            @RequestParam String answer,
            Principal admin,
            RedirectAttributes redirect) {
        return started(
                activity, name, redirect, () -> proposals.answer(activity, name, question, answer, admin.getName()));
    }

    @PostMapping("/{changes:extensions|withdrawals}")
    String changeDays(
            @PathVariable String changes,
            @RequestParam ActivityKind activity,
            @RequestParam Map<String, String> fields,
            Principal admin,
            RedirectAttributes redirect) {
        Heading heading = Heading.of(fields);
        boolean extension = changes.equals("extensions");
        TariffChange.Kind kind = extension ? TariffChange.Kind.EXTENSION : TariffChange.Kind.WITHDRAWAL;
        String successor = extension ? "" : fields.getOrDefault("successor", "");
        return started(
                activity,
                heading.name(),
                redirect,
                () -> proposals.propose(heading.ofDays(kind, activity, successor), admin.getName()));
    }

    /** Leads to the new draft, or back to the version's page. */
    private static String started(
            ActivityKind activity, String version, RedirectAttributes redirect, Supplier<Long> start) {
        return Notices.attempt(redirect, start)
                .map(ProposalController::redirectTo)
                .orElseGet(() -> "redirect:" + PATH + "/version"
                        + Address.query(Map.of("activity", activity.name(), "name", version)));
    }
}
