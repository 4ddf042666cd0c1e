package pl.taryfa.web.billing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.StringWriter;
import java.security.Principal;
import java.time.Clock;
import java.util.Locale;
import java.util.Set;
import org.springframework.data.domain.Page;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.OwnActivities;
import pl.taryfa.web.pages.Paging;

@Controller
@RequestMapping("/office/runs")
class RunsController {

    private final Runs runs;
    private final RunRepository repository;
    private final BillRepository bills;
    private final Reviews reviews;

    private final Clock clock;

    RunsController(Runs runs, RunRepository repository, BillRepository bills, Reviews reviews, Clock clock) {
        this.runs = runs;
        this.repository = repository;
        this.bills = bills;
        this.reviews = reviews;

        this.clock = clock;
    }

    @GetMapping
    String list(@RequestParam(defaultValue = "1") int page, @OwnActivities Set<ActivityKind> own, Model model) {
        Page<BillingRun> shown = repository.findByActivityIn(own, Paging.newestFirst(page));
        model.addAttribute("runs", shown);
        model.addAttribute("latest", reviews.ofLatest(shown.getContent()));
        model.addAttribute("activities", own);
        model.addAttribute("lastMonth", GasMonth.lastEndedBy(clock.instant()));
        return "billing/runs";
    }

    @PostMapping
    String start(
            @RequestParam ActivityKind activity,
            @RequestParam String month,
            @OwnActivities Set<ActivityKind> own,
            Principal clerk,
            RedirectAttributes redirect) {
        NotFound.unless(own.contains(activity));
        return Notices.attempt(redirect, () -> runs.start(activity, GasMonth.parse(month), clerk.getName()))
                .map(id -> "redirect:/office/runs/" + id)
                .orElse("redirect:/office/runs");
    }

    @GetMapping("/{runId}")
    String show(@PathVariable long runId, Model model) {
        BillingRun run = repository.require(runId);
        if (run.isRunning()) {
            model.addAttribute("run", run).addAttribute("billed", bills.countByRunId(runId));
            return "billing/running";
        }
        model.addAttribute("review", reviews.ofRun(runId));
        return "billing/run";
    }

    /** Polled by the progress bar, which is told to reload its page when the run has ended. */
    @GetMapping("/{runId}/progress")
    String progress(@PathVariable long runId, Model model, HttpServletResponse response) {
        BillingRun run = repository.require(runId);
        if (!run.isRunning()) {
            response.setHeader("HX-Refresh", "true");
        }
        model.addAttribute("run", run).addAttribute("billed", bills.countByRunId(runId));
        return "billing/running :: progressBar";
    }

    @GetMapping("/{runId}/lines")
    ResponseEntity<byte[]> lines(@PathVariable long runId, Locale locale) throws IOException {
        BillingRun run =
                repository.findById(runId).filter(BillingRun::isFinished).orElseThrow(NotFound::new);
        var csv = new StringWriter();
        csv.write('\uFEFF'); // Without this mark, spreadsheets misread Polish letters.
        ChargesCsv.write(reviews.chargesByContract(runId), Language.of(locale), csv);
        return Download.CSV.of(
                "%s-%s.csv".formatted(run.activity().code(), run.month()),
                csv.toString().getBytes(UTF_8));
    }
}
