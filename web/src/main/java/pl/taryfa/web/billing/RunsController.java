package pl.taryfa.web.billing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.StringWriter;
import java.security.Principal;
import java.time.Clock;
import java.util.Locale;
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
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Paging;

@Controller
@RequestMapping("/office/runs")
class RunsController {

    private final Runs runs;
    private final RunRepository repository;
    private final BillRepository bills;
    private final Reviews reviews;

    private final FactStores stores;
    private final Clock clock;

    RunsController(
            Runs runs,
            RunRepository repository,
            BillRepository bills,
            Reviews reviews,
            FactStores stores,
            Clock clock) {
        this.runs = runs;
        this.repository = repository;
        this.bills = bills;
        this.reviews = reviews;

        this.stores = stores;
        this.clock = clock;
    }

    @GetMapping
    String list(@RequestParam(defaultValue = "1") int page, Model model) {
        Page<BillingRun> shown = repository.findAll(Paging.newestFirst(page));
        model.addAttribute("runs", shown);
        model.addAttribute("latest", reviews.ofLatest(shown.getContent()));
        model.addAttribute("activities", stores.kinds());
        model.addAttribute("lastMonth", GasMonth.lastEndedBy(clock.instant()));
        return "billing/runs";
    }

    @PostMapping
    String start(
            @RequestParam ActivityKind activity,
            @RequestParam String month,
            Principal clerk,
            RedirectAttributes redirect) {
        return Notices.attempt(redirect, () -> runs.start(activity, GasMonth.parse(month), clerk.getName()))
                .map(id -> "redirect:/office/runs/" + id)
                .orElse("redirect:/office/runs");
    }

    @GetMapping("/{id}")
    String show(@PathVariable long id, Model model) {
        BillingRun run = repository.require(id);
        if (run.isRunning()) {
            model.addAttribute("run", run).addAttribute("billed", bills.countByRunId(id));
            return "billing/running";
        }
        model.addAttribute("review", reviews.ofRun(id));
        return "billing/run";
    }

    /** Polled by the progress bar, which is told to reload its page when the run has ended. */
    @GetMapping("/{id}/progress")
    String progress(@PathVariable long id, Model model, HttpServletResponse response) {
        BillingRun run = repository.require(id);
        if (!run.isRunning()) {
            response.setHeader("HX-Refresh", "true");
        }
        model.addAttribute("run", run).addAttribute("billed", bills.countByRunId(id));
        return "billing/running :: progressBar";
    }

    @GetMapping("/{id}/lines")
    ResponseEntity<byte[]> lines(@PathVariable long id, Locale locale) throws IOException {
        BillingRun run = repository.findById(id).filter(BillingRun::isFinished).orElseThrow(NotFound::new);
        var csv = new StringWriter();
        csv.write('\uFEFF'); // Without this mark, spreadsheets misread Polish letters.
        ChargesCsv.write(reviews.chargesByContract(id), Language.of(locale), csv);
        return Download.CSV.of(
                "%s-%s.csv".formatted(run.activity().code(), run.month()),
                csv.toString().getBytes(UTF_8));
    }
}
