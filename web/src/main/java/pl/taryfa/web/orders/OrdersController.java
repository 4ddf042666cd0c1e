package pl.taryfa.web.orders;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.exposure.Exposures;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.Search;
import pl.taryfa.web.pages.Wording;
import pl.taryfa.web.quotes.Shop;
import pl.taryfa.web.quotes.Shops;

/** The list and the page of an order, for a clerk and for the customers whose order it is. */
@Controller
@RequestMapping({"/office/orders", "/portal/orders"})
class OrdersController {
    private final OrderBook book;
    private final Shops shops;
    private final Exposures exposures;
    private final PartyStore store;
    private final Clock clock;

    OrdersController(OrderBook book, Shops shops, Exposures exposures, PartyStore store, Clock clock) {
        this.book = book;
        this.shops = shops;
        this.exposures = exposures;
        this.store = store;
        this.clock = clock;
    }

    @GetMapping
    ModelAndView list(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        var say = new Wording(query.language());
        List<OrderState> states = List.of(OrderState.values());
        Specification<CustomerOrder> wanted = Specification.allOf(
                book.mentioning(query.search()),
                Search.among("activity", query.allowed("activity", user.activities())),
                Search.among("state", query.allowed("state", states)));
        return new Listing<OrderSummary>("orders.title", query, order -> order.page(user.role()))
                .column("number", "invoice.number", order -> Value.plain(order.number()))
                .column("contract", "label.contract", order -> Value.plain(order.contract()))
                .column("place", "label.place", order -> Value.plain(say.placeAndCode(order.place())))
                .column("", "orders.what", order -> Value.plain(order.describe(say)))
                .column(
                        "firstDay",
                        "label.from",
                        order -> Value.of(order.period().from()))
                .column("lastDay", "label.to", order -> Value.of(order.period().to()))
                .column("state", "label.state", order -> order.state().standing())
                .column("net", "label.net-pln", order -> Value.ifAny(order.net(), Value::of))
                .filter("activity", "label.activity", "activity", user.activities())
                .filter("state", "label.state", "order-state", states)
                .show("orders/list", page -> book.find(user, wanted, page));
    }

    @GetMapping("/{id:\\d+}")
    String show(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Model model) {
        CustomerOrder order = book.open(id, user);
        Parties parties = store.load();
        model.addAttribute("order", order).addAttribute("sides", sidesOf(order, parties, user));
        if (user.customer().isEmpty() && order.state().isOpen()) {
            assess(order, parties, user, model);
        }
        return "orders/order";
    }

    private void assess(CustomerOrder order, Parties parties, SignedIn clerk, Model model) {
        Shop shop = shops.of(order.activity());
        Contract holder = parties.contract(order.holder());
        var assessment =
                Assessment.of(order, order.asked().stream().map(Item::cells).toList(), shop, parties, clock.instant());
        List<Deal> wouldHold = new ArrayList<>(shop.heldBy(holder));
        assessment.basket().ifPresent(basket -> wouldHold.addAll(basket.deals()));
        model.addAttribute("assessment", assessment)
                .addAttribute("exposure", exposures.open(clerk).of(holder, wouldHold))
                .addAttribute(
                        "sitePage",
                        Links.site(order.activity(), order.summary().place().code()));
    }

    /** A seller has only typed in its buyer's contract, which must not reveal whose that is. */
    private static List<Side> sidesOf(CustomerOrder order, Parties parties, SignedIn user) {
        return order.customersByContract().entrySet().stream()
                .map(side -> {
                    boolean own = user.customer().map(side.getValue()::equals).orElse(true);
                    boolean named = own || side.getKey().equals(order.contract());
                    return new Side(
                            side.getKey(),
                            Optional.of(requireNonNull(parties.customers().get(side.getValue()))
                                            .name())
                                    .filter(name -> named),
                            Optional.of(Links.contract(user.role().area(), side.getKey()))
                                    .filter(page -> own));
                })
                .toList();
    }

    record Side(String contract, Optional<String> customer, Optional<String> page) {}
}
