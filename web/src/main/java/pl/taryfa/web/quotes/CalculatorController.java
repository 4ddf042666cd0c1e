package pl.taryfa.web.quotes;

import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.pages.ListQuery;

/** Needs no login. */
@Controller
class CalculatorController {
    private final Shops shops;
    private final Clock clock;

    CalculatorController(Shops shops, Clock clock) {
        this.shops = shops;
        this.clock = clock;
    }

    @GetMapping("/calculator")
    String show(ListQuery query, Model model) {
        List<ActivityKind> activities = List.of(ActivityKind.values());
        ActivityKind activity = query.picked("activity", activities).orElse(activities.get(0));

        model.addAttribute("activities", activities)
                .addAttribute("activity", activity)
                .addAttribute("asking", shops.askPublicly(activity, query.parameters(), clock.instant()));
        return "quotes/calculator";
    }
}
