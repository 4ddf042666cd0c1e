package pl.taryfa.web.ratesetting;

import java.security.Principal;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.ratesetting.Accounting;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.facts.SingleRows;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.proposals.Proposals;

@Controller
@RequestMapping(AccountController.PATH)
class AccountController {
    static final String PATH = "/admin/tariffs/account";
    private static final SingleRows.Kept KEPT = new SingleRows.Kept(AccountYear.FILE, AccountYear::check, false);
    private static final Layout LAYOUT = AccountYear.FILE.layout();

    private final AccountStore accounts;
    private final SingleRows rows;
    private final Proposals proposals;
    private final Clock clock;

    AccountController(AccountStore accounts, SingleRows rows, Proposals proposals, Clock clock) {
        this.accounts = accounts;
        this.rows = rows;
        this.proposals = proposals;
        this.clock = clock;
    }

    @GetMapping
    String show(
            @RequestParam(name = "activity") Optional<ActivityKind> chosenActivity,
            @RequestParam(name = "year") Optional<Integer> chosenYear,
            Model model) {
        ActivityKind activity = chosenActivity.orElse(Collections.min(ActivityKind.all()));
        int year = checked(chosenYear.orElse(
                GasMonth.lastEndedBy(clock.instant()).yearMonth().getYear()));
        RegulatoryAccount account = accounts.load(activity);
        model.addAttribute("activity", activity)
                .addAttribute("activities", ActivityKind.all())
                .addAttribute("year", year)
                .addAttribute("accounting", account.accounting())
                .addAttribute("lines", account.linesOf(year))
                .addAttribute("balance", account.balanceOf(year))
                .addAttribute("doubts", account.doubtsAbout(year))
                .addAttribute("anyTaken", !account.entriesOf(year).isEmpty())
                .addAttribute(
                        "years",
                        account.stated().stream()
                                .map(AccountYear::year)
                                .distinct()
                                .sorted()
                                .toList())
                .addAttribute("drafts", proposals.editable(activity));
        return "ratesetting/account";
    }

    @GetMapping("/{activity}/{year}/{subAccount}")
    String form(
            @PathVariable ActivityKind activity, @PathVariable int year, @PathVariable String subAccount, Model model) {
        Optional<WrittenRow> stored = accounts.row(activity, subAccount, checked(year));
        WrittenRow fresh = new WrittenRow()
                .with(AccountYear.ACTIVITY, activity)
                .with(AccountYear.SUB_ACCOUNT, subAccount)
                .with(AccountYear.YEAR, year);
        return formPage(
                stored.map(row -> RowForm.changing(LAYOUT, row)).orElse(RowForm.of(LAYOUT, fresh)),
                activity,
                subAccount,
                model);
    }

    @PostMapping("/{activity}/{year}/{subAccount}")
    String save(
            @PathVariable ActivityKind activity,
            @PathVariable int year,
            @PathVariable String subAccount,
            @RequestParam Map<String, String> cells,
            Principal admin,
            Model model,
            RedirectAttributes redirect) {
        RowForm form = RowForm.sent(LAYOUT, cells);
        List<Finding> faults = rows.save(KEPT, form.asFile(), form.seen(), admin.getName());
        if (!faults.isEmpty()) {
            Notices.problem(model, Text.of("data.refused"));
            return formPage(form.refusedFor(faults), activity, subAccount, model);
        }
        Notices.report(redirect, () -> Text.of("regulatory.saved"));
        return redirectTo(activity, year);
    }

    @PostMapping
    String put(
            @RequestParam ActivityKind activity,
            @RequestParam int year,
            @RequestParam long draft,
            @RequestParam(defaultValue = "") String clause,
            Principal admin,
            RedirectAttributes redirect) {
        boolean done = Notices.report(redirect, () -> {
            proposals.put(draft, activity, accounts.load(activity).entriesOf(year), clause, admin.getName());
            return Text.of("rates.put");
        });
        return done ? "redirect:" + Proposals.addressOf(draft) : redirectTo(activity, year);
    }

    private static String formPage(RowForm form, ActivityKind activity, String subAccount, Model model) {
        Accounting accounting = Activities.of(activity).accounting();
        NotFound.unless(accounting.has(subAccount));
        model.addAttribute("form", form).addAttribute("accounting", accounting);
        return "ratesetting/year";
    }

    private static int checked(int year) {
        NotFound.unless(year >= GasPeriod.ALWAYS.from().date().getYear()
                && year <= GasPeriod.ALWAYS.to().date().getYear());
        return year;
    }

    private static String redirectTo(ActivityKind activity, int year) {
        return "redirect:%s?activity=%s&year=%d".formatted(PATH, activity.name(), year);
    }
}
