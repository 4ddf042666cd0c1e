package pl.taryfa.web.home;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.common.usage.DayUse;
import pl.taryfa.common.usage.PlaceUse;
import pl.taryfa.common.usage.Usage;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.pages.Address;
import pl.taryfa.web.pages.Wording;
import pl.taryfa.web.quotes.Shop;

/** A customer's current month and the one before, as far as their data has come. */
@Service
@Transactional(readOnly = true)
class CustomerMonths {
    private final FactStores stores;

    CustomerMonths(FactStores stores) {
        this.stores = stores;
    }

    /** Of contracts of one activity. */
    List<Cost> costs(List<Contract> contracts, Shop shop, GasMonth month, GasDay today) {
        Activity.Pricing pricing = stores.pricingUpTo(month.lastDayBy(today.date()), shop.activity(), shop.tariffs());
        return contracts.stream()
                .map(contract -> Cost.of(contract, month, pricing, shop.heldBy(contract)))
                .filter(cost -> !cost.places().isEmpty() || cost.obstacle().isPresent())
                .toList();
    }

    List<Task> overruns(List<Contract> contracts, ActivityKind activity, GasMonth month, Wording say) {
        if (!Activities.of(activity).hasPoints()) {
            return List.of();
        }
        Usage usage = stores.usage(activity, month);
        return contracts.stream()
                .flatMap(contract -> usage.placesOf(contract.code()).stream()
                        .filter(use -> use.overrunHours() > 0)
                        .map(use -> overrun(contract, use, month, say)))
                .toList();
    }

    private static Task overrun(Contract contract, PlaceUse use, GasMonth month, Wording say) {
        long largest =
                use.days().stream().mapToLong(DayUse::largestOverrun).max().orElse(0);
        Map<String, String> page =
                Map.of("contract", contract.code(), "point", use.place().code(), "month", month.toString());
        return new Task(
                say.placeAndCode(use.place()),
                say.text(Text.of("home.overrun", say.month(month), largest)),
                new Value.State(Text.of("points.overrun-hours", use.overrunHours()), Value.Tone.OVERDUE),
                "/portal/points/point" + Address.query(new TreeMap<>(page)));
    }
}
