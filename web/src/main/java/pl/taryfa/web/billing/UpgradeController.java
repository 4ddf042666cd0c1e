package pl.taryfa.web.billing;

import java.util.Set;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.pages.OwnActivities;

/** The billed months that a new build prices differently. */
@Controller
class UpgradeController {
    private final Reviews reviews;
    private final Upgrades upgrades;

    UpgradeController(Reviews reviews, Upgrades upgrades) {
        this.reviews = reviews;
        this.upgrades = upgrades;
    }

    @GetMapping(RunReview.UPGRADE_PAGE)
    String show(@OwnActivities Set<ActivityKind> own, Model model) {
        model.addAttribute("monthsToGo", upgrades.monthsToGo(own))
                .addAttribute("months", reviews.repricedByUpgrade(own));
        return "billing/upgrade";
    }
}
