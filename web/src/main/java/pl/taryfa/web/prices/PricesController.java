package pl.taryfa.web.prices;

import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.pages.OwnActivities;

@Controller
class PricesController {
    private final FactStores stores;
    private final Clock clock;

    PricesController(FactStores stores, Clock clock) {
        this.stores = stores;
        this.clock = clock;
    }

    @GetMapping("/{area:admin|office}/tariffs/prices")
    String show(
            @RequestParam(name = "month") Optional<GasMonth> chosen,
            @OwnActivities Set<ActivityKind> own,
            Model model) {
        GasMonth month = chosen.orElse(GasMonth.lastEndedBy(clock.instant()));
        model.addAttribute("month", month)
                .addAttribute(
                        "calendar",
                        PriceCalendar.of(
                                month,
                                GasDay.containing(clock.instant()),
                                Activities.priceIndicesOf(own),
                                stores.prices(PriceCalendar.yearOf(month))));
        return "tariffs/prices";
    }
}
