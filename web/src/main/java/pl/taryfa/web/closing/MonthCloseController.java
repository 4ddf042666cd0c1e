package pl.taryfa.web.closing;

import java.security.Principal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.billing.Reviews;
import pl.taryfa.web.billing.RunReview;
import pl.taryfa.web.billing.Runs;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.OwnActivities;
import pl.taryfa.web.pages.Paging;
import pl.taryfa.web.tariffs.TariffStore;

@Controller
@RequestMapping("/office/months")
class MonthCloseController {

    private final Reviews reviews;
    private final Runs runs;
    private final FactStores stores;
    private final PartyStore parties;
    private final TariffStore tariffs;
    private final Clock clock;

    MonthCloseController(
            Reviews reviews, Runs runs, FactStores stores, PartyStore parties, TariffStore tariffs, Clock clock) {
        this.reviews = reviews;
        this.runs = runs;
        this.stores = stores;
        this.parties = parties;
        this.tariffs = tariffs;
        this.clock = clock;
    }

    @GetMapping
    String show(
            @RequestParam(name = "activity") Optional<ActivityKind> chosenActivity,
            @RequestParam(name = "month") Optional<GasMonth> chosenMonth,
            @RequestParam(defaultValue = "1") int page,
            @OwnActivities Set<ActivityKind> own,
            Model model) {
        ActivityKind activity = chosenActivity.orElse(Collections.min(own));
        NotFound.unless(own.contains(activity));
        Activity<?> rules = Activities.of(activity);
        GasMonth month = chosenMonth.orElse(GasMonth.lastEndedBy(clock.instant()));
        LocalDate today = new ClockTime(clock.instant()).date();
        List<RunReview> months = reviews.ofEveryMonth().stream()
                .filter(review -> review.activity() == activity)
                .toList();
        Optional<RunReview> latest =
                months.stream().filter(review -> review.month().equals(month)).findFirst();
        MonthData data = dataOf(activity, month);
        model.addAttribute("activity", activity)
                .addAttribute("activities", own)
                .addAttribute("hasPoints", rules.hasPoints())
                .addAttribute("month", month)
                .addAttribute("today", today)
                .addAttribute(
                        "tariffWarning",
                        tariffs.timeline(activity)
                                .warningOn(GasDay.containing(clock.instant()))
                                .orElse(null))
                .addAttribute("review", latest.orElse(null))
                .addAttribute(
                        "deadlines", rules.invoicing().hasStages() ? StageDeadline.of(month, latest, today) : List.of())
                .addAttribute(
                        "otherMonths",
                        months.stream()
                                .filter(review -> !review.month().equals(month) && review.needsAttention())
                                .toList())
                .addAttribute("data", data)
                .addAttribute("gaps", Paging.of(data.gaps(), page));
        return "closing/month";
    }

    @PostMapping("/run")
    String run(
            @RequestParam ActivityKind activity,
            @RequestParam GasMonth month,
            @OwnActivities Set<ActivityKind> own,
            Principal clerk,
            RedirectAttributes redirect) {
        NotFound.unless(own.contains(activity));
        Notices.attempt(redirect, () -> runs.start(activity, month, clerk.getName()));
        return "redirect:" + RunReview.monthPage(activity, month);
    }

    private MonthData dataOf(ActivityKind activity, GasMonth month) {
        return MonthData.of(
                month,
                stores.usage(activity, month),
                stores.prices(month),
                stores.of(activity).activity().priceIndices(),
                parties.load().contractsOf(activity));
    }
}
