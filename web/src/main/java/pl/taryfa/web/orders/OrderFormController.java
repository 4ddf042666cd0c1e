package pl.taryfa.web.orders;

import static java.util.Comparator.comparing;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.quotes.Shop;
import pl.taryfa.web.quotes.Shops;

/** Each change to the form sends it, and gets it back with its price. Only its last button orders anything. */
@Controller
@RequestMapping("/portal/orders/new")
class OrderFormController {
    private final Orders orders;
    private final Shops shops;
    private final PartyStore store;
    private final Clock clock;

    OrderFormController(Orders orders, Shops shops, PartyStore store, Clock clock) {
        this.orders = orders;
        this.shops = shops;
        this.store = store;
        this.clock = clock;
    }

    @RequestMapping(method = {RequestMethod.GET, RequestMethod.POST})
    String show(@RequestParam Map<String, String> answers, @AuthenticationPrincipal SignedIn user, Model model) {
        NotFound.unless(user.mayOrder());
        Parties parties = store.load();
        List<Contract> contracts = user.contractsAmong(parties).stream()
                .filter(contract -> contract.standingOn(GasDay.containing(clock.instant())) != Contract.Standing.ENDED)
                .sorted(comparing(Contract::activity))
                .toList();
        Optional.ofNullable(answers.get("contract"))
                .map(code -> user.contract(code, parties))
                .or(() -> contracts.stream().findFirst())
                .map(contract -> formOf(contract, shops.of(contract.activity()), parties, answers))
                .ifPresent(form -> model.addAttribute("form", form).addAttribute("asking", form.asking()));
        model.addAttribute("contracts", contracts).addAttribute("request", UUID.randomUUID());
        return "orders/form";
    }

    @PostMapping(params = "place-order")
    String place(
            @RequestParam Map<String, String> answers,
            Sending sending,
            @AuthenticationPrincipal SignedIn user,
            Model model,
            RedirectAttributes redirect) {
        Parties parties = store.load();
        Contract contract = user.contract(answers.getOrDefault("contract", ""), parties);
        Shop shop = shops.of(contract.activity());
        try {
            Purchase purchase = formOf(contract, shop, parties, answers)
                    .purchase()
                    .orElseThrow(() -> new Refusal("orders.changed"));
            OrderSummary order = orders.place(purchase, shop, sending, user);
            Notices.report(redirect, () -> Text.of("orders.placed", order.number()));
            return "redirect:" + order.page(user.role());
        } catch (Refusal refusal) {
            Notices.problem(model, refusal.reason());
            return show(answers, user, model);
        }
    }

    private OrderForm formOf(Contract contract, Shop shop, Parties parties, Map<String, String> answers) {
        if (!answers.containsKey("held")) {
            return OrderForm.toOrder(contract, shop, answers, clock.instant());
        }
        // What is left of a booking after a resale comes in several parts, which all have its code.
        Deal held = shop.heldBy(contract).stream()
                .filter(deal -> deal.code().equals(answers.get("held"))
                        && deal.period().to().toString().equals(answers.get("until")))
                .filter(shop.catalogue()::canResell)
                .findFirst()
                .orElseThrow(NotFound::new);
        return OrderForm.toResell(held, shop, parties, answers, clock.instant());
    }
}
