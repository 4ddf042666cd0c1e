package pl.taryfa.web.overviews;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.overview.Overview;
import pl.taryfa.common.overview.Part;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

/** The same pages for a clerk, who sees the contracts of some activities, and for a customer, who sees its own. */
@Controller
@RequestMapping({"/office/overviews/{activityCode}", "/portal/overviews/{activityCode}"})
class OverviewsController {

    /** What an address chooses. By default: the activity's first page, the first contract, and the last month ended. */
    record Choice(String activityCode, Optional<String> view, Optional<String> contract, Optional<GasMonth> month) {}

    /** Lets the template turn a part into the address of its form. */
    record Forms() {

        public String addressOf(Part.Form form) {
            return RowForm.addressFor(form.layout(), form.cells(), form.stored());
        }
    }

    private final Overviews overviews;
    private final PartyStore parties;
    private final Clock clock;

    OverviewsController(Overviews overviews, PartyStore parties, Clock clock) {
        this.overviews = overviews;
        this.parties = parties;
        this.clock = clock;
    }

    @GetMapping
    String show(Choice choice, @AuthenticationPrincipal SignedIn user, Model model) {
        Activity<?> activity = activity(choice, user);
        Parties all = parties.load();
        List<Contract> visible = user.contractsAmong(all.within(Set.of(activity.kind())));
        model.addAttribute("activity", activity.kind())
                .addAttribute("tabs", activity.overviews())
                .addAttribute("overview", overview(choice, activity))
                .addAttribute("parties", all)
                .addAttribute("contracts", visible);
        if (choice.contract().isPresent() || !visible.isEmpty()) {
            Overviews.Wanted wanted = wanted(choice, user, visible);
            model.addAttribute("contract", wanted.contract())
                    .addAttribute("month", wanted.month())
                    .addAttribute("sections", overviews.sections(wanted))
                    .addAttribute("forms", new Forms());
        }
        return "overviews/overview";
    }

    @GetMapping("/xlsx")
    ResponseEntity<byte[]> workbook(Choice choice, @AuthenticationPrincipal SignedIn user, Locale locale) {
        Overviews.Wanted wanted = wanted(choice, user);
        Language language = Language.of(locale);
        String name = String.join(
                " ",
                overview(choice, activity(choice, user)).title().in(language),
                wanted.contract().code(),
                wanted.month().toString());
        return Download.XLSX.of(
                Download.fileName(name, "xlsx"), OverviewWorkbook.of(name, overviews.sections(wanted), language));
    }

    @PostMapping
    String answer(
            Choice choice,
            @RequestParam String answer,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        Overviews.Wanted wanted = wanted(choice, user);
        Notices.report(redirect, () -> {
            overviews.answer(wanted, answer);
            return Text.of("overviews.answered");
        });
        return "redirect:" + wanted.page();
    }

    private Overviews.Wanted wanted(Choice choice, SignedIn user) {
        return wanted(
                choice,
                user,
                user.contractsAmong(
                        parties.load().within(Set.of(activity(choice, user).kind()))));
    }

    private Overviews.Wanted wanted(Choice choice, SignedIn user, List<Contract> contracts) {
        Contract contract = contracts.stream()
                .filter(visible -> choice.contract().map(visible.code()::equals).orElse(true))
                .findFirst()
                .orElseThrow(NotFound::new);
        return new Overviews.Wanted(
                contract,
                overview(choice, activity(choice, user)).code(),
                choice.month().orElse(GasMonth.lastEndedBy(clock.instant())),
                user);
    }

    private static Activity<?> activity(Choice choice, SignedIn user) {
        return Activities.of(user.activities().stream()
                .filter(kind -> kind.code().equals(choice.activityCode()))
                .findFirst()
                .orElseThrow(NotFound::new));
    }

    private static Overview<?> overview(Choice choice, Activity<?> activity) {
        return activity.overviews().stream()
                .filter(overview -> choice.view().map(overview.code()::equals).orElse(true))
                .findFirst()
                .orElseThrow(NotFound::new);
    }
}
