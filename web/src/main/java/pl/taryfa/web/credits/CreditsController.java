package pl.taryfa.web.credits;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.activity.CreditSource;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.sales.Prompt;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.billing.RunReview;
import pl.taryfa.web.invoices.Payout;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Wording;

@Controller
class CreditsController {
    private static final String IN_OFFICE = "/office/cases/credits";
    private static final String IN_PORTAL = "/portal/cases/credits";

    private final CreditRegister register;
    private final CreditNotices notices;
    private final Clock clock;

    CreditsController(CreditRegister register, CreditNotices notices, Clock clock) {
        this.register = register;
        this.notices = notices;
        this.clock = clock;
    }

    @GetMapping({IN_OFFICE, IN_PORTAL})
    ModelAndView list(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        var say = new Wording(query.language());
        LocalDate today = today();
        CreditRegister.Extract extract = register.of(user);
        List<Prompt.Option> types = extract.credits().stream()
                .map(credit -> credit.subject().type())
                .distinct()
                .map(type -> new Prompt.Option(type.code(), type.label()))
                .toList();
        return new Listing<Credit>(
                        "credits.title",
                        query,
                        credit -> credit.page(user.role().area()))
                .column(
                        "kind",
                        "credits.credit",
                        credit -> Value.of(credit.subject().type().label()))
                .column(
                        "contract",
                        "label.contract",
                        credit -> Value.plain(credit.contract().code()))
                .column("cause", "credits.for", credit -> Value.plain(credit.cause(say)))
                .column(
                        "from",
                        "label.from",
                        credit -> Value.of(credit.subject().period().from()))
                .detail("label.to", credit -> Value.of(credit.subject().period().to()))
                .column("state", "label.state", credit -> credit.state().standing())
                .column(
                        "due",
                        "credits.grant-step",
                        credit -> Value.ifAny(credit.deadline(), due -> due.brieflyOn(today)))
                .column(
                        "document",
                        "credits.document",
                        credit -> credit.payouts().isEmpty()
                                ? Value.NONE
                                : Value.plain(credit.payouts().stream()
                                        .map(Payout::number)
                                        .collect(Collectors.joining(", "))))
                .column("net", "label.net-pln", credit -> Value.ifAny(credit.worth(), Value::of))
                .detail("credits.paid", credit -> Value.of(credit.paid()))
                .filter(
                        "activity",
                        "label.activity",
                        "activity",
                        user.activities(),
                        credit -> credit.contract().activity())
                .filter(
                        "kind",
                        "column.kind",
                        types,
                        credit -> credit.subject().type().code())
                .filter("state", "label.state", "credit-state", List.of(CreditState.values()), Credit::state)
                .show("credits/list", extract.credits())
                .addObject("obstacles", extract.obstacles());
    }

    @GetMapping({IN_OFFICE + "/record", IN_PORTAL + "/record"})
    String show(@RequestParam UUID id, @AuthenticationPrincipal SignedIn user, Model model) {
        Credit credit = register.open(id, user);
        ActivityKind activity = credit.contract().activity();
        model.addAttribute("credit", credit)
                .addAttribute("today", today())
                .addAttribute("monthPage", RunReview.monthPage(activity, credit.month()))
                .addAttribute(
                        "source",
                        Activities.of(activity)
                                .creditSource(credit.subject().type())
                                .map(CreditSource::layout)
                                .orElse(null));
        return "credits/credit";
    }

    @PostMapping(IN_OFFICE + "/grant")
    String grant(@RequestParam UUID id, @AuthenticationPrincipal SignedIn clerk, RedirectAttributes redirect) {
        Notices.report(redirect, () -> notices.grant(id, clerk));
        return "redirect:" + IN_OFFICE + "/record?id=" + id;
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
