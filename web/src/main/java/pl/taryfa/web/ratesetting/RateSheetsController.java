package pl.taryfa.web.ratesetting;

import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.pages.Address;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.proposals.Proposals;
import pl.taryfa.web.tariffs.TariffStore;

@Controller
@RequestMapping("/admin/tariffs/rates")
class RateSheetsController {
    private static final String SHEET = "/{activity}/{name}";

    private final TariffStore tariffs;
    private final Proposals proposals;

    RateSheetsController(TariffStore tariffs, Proposals proposals) {
        this.tariffs = tariffs;
        this.proposals = proposals;
    }

    @GetMapping
    String index(Model model) {
        model.addAttribute("activities", Activities.installed());
        return "ratesetting/index";
    }

    /** With no figures in its address, it starts from those of the newest draft, or else of the last tariff. */
    @GetMapping(SHEET)
    String show(
            @PathVariable ActivityKind activity,
            @PathVariable String name,
            @RequestParam Map<String, String> cells,
            Locale locale,
            Model model) {
        List<Proposals.Editable> drafts = proposals.editable(activity);
        RateSheet sheet = sheet(activity, name);
        RowForm form = RowForm.opened(sheet.layout(), cells);
        if (form.cells().keySet().stream().noneMatch(cells::containsKey)) {
            TariffVersion start = drafts.isEmpty()
                    ? tariffs.timeline(activity).nearest(GasPeriod.ALWAYS.to())
                    : drafts.get(0).version();
            form = RowForm.of(sheet.layout(), sheet.start().apply(start)).in(Language.of(locale));
        } else {
            var findings = new Findings();
            sheet.workOut(form.asFile(), findings).ifPresent(result -> model.addAttribute("result", result));
            form = form.refusedFor(findings.faults());
            model.addAttribute("warnings", findings.warnings());
        }
        model.addAttribute("activity", activity).addAttribute("form", form).addAttribute("drafts", drafts);
        return "ratesetting/sheet";
    }

    @PostMapping(SHEET)
    String put(
            @PathVariable ActivityKind activity,
            @PathVariable String name,
            @RequestParam long draft,
            @RequestParam(defaultValue = "") String clause,
            @RequestParam Map<String, String> cells,
            Principal admin,
            RedirectAttributes redirect) {
        RateSheet sheet = sheet(activity, name);
        RowForm form = RowForm.opened(sheet.layout(), cells);
        boolean done = Notices.report(redirect, () -> {
            RateSheet.Result result =
                    sheet.workOut(form.asFile(), new Findings()).orElseThrow(() -> new Refusal("data.refused"));
            proposals.put(draft, activity, result.entries(), clause, admin.getName());
            return Text.of("rates.put");
        });
        return "redirect:"
                + (done ? Proposals.addressOf(draft) : "/admin/tariffs/rates" + SHEET + Address.query(form.cells()));
    }

    private static RateSheet sheet(ActivityKind activity, String name) {
        return Activities.of(activity).rateSheets().stream()
                .filter(sheet -> sheet.name().equals(name))
                .findFirst()
                .orElseThrow(NotFound::new);
    }
}
