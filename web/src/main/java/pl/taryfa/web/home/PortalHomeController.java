package pl.taryfa.web.home;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.orders.OrderBook;
import pl.taryfa.web.overviews.Overviews;
import pl.taryfa.web.pages.Axis;
import pl.taryfa.web.pages.Wording;
import pl.taryfa.web.payments.Payments;
import pl.taryfa.web.quotes.Holding;
import pl.taryfa.web.quotes.Shop;
import pl.taryfa.web.quotes.Shops;

@Controller
class PortalHomeController {
    private static final int MONTHS_AHEAD = 11;

    private final PartyStore store;
    private final Shops shops;
    private final CustomerMonths months;
    private final OrderBook orders;
    private final Overviews overviews;
    private final Payments payments;
    private final ServiceTasks service;
    private final Clock clock;

    PortalHomeController(
            PartyStore store,
            Shops shops,
            CustomerMonths months,
            OrderBook orders,
            Overviews overviews,
            Payments payments,
            ServiceTasks service,
            Clock clock) {
        this.service = service;
        this.store = store;
        this.shops = shops;
        this.months = months;
        this.orders = orders;
        this.overviews = overviews;
        this.payments = payments;
        this.clock = clock;
    }

    @GetMapping("/portal/home")
    String show(@AuthenticationPrincipal SignedIn user, Locale locale, Model model) {
        var say = new Wording(Language.of(locale));
        Parties parties = store.load();
        GasDay today = GasDay.containing(clock.instant());
        var axis = new Axis(today.month()
                .period()
                .span(today.month().plusMonths(MONTHS_AHEAD).period()));
        List<Lane> lanes = new ArrayList<>();
        List<Cost> costs = new ArrayList<>();
        List<Task> overruns = new ArrayList<>();
        user.contractsAmong(parties).stream()
                .collect(groupingBy(Contract::activity, TreeMap::new, toList()))
                .forEach((activity, contracts) -> {
                    Shop shop = shops.of(activity);
                    contracts.forEach(contract ->
                            lanes.add(new Lane(contract, Holding.from(today, shop.heldBy(contract), shop))));
                    for (GasMonth month : List.of(today.month(), today.month().plusMonths(-1))) {
                        costs.addAll(months.costs(contracts, shop, month, today));
                        overruns.addAll(months.overruns(contracts, activity, month, say));
                    }
                });
        costs.sort(comparing((Cost cost) -> cost.month().yearMonth()).reversed());
        model.addAttribute("customer", parties.customers().get(user.customerCode()))
                .addAttribute("today", today)
                .addAttribute("axis", axis)
                .addAttribute("lanes", lanes)
                .addAttribute("costs", costs)
                .addAttribute(
                        "cases",
                        Task.Group.of("cases", cases(user, lanes, today.month().plusMonths(-1), say), "/portal/cases"))
                .addAttribute(
                        "groups",
                        List.of(
                                Task.Group.of(
                                        "breaks",
                                        service.comingBreaks(user, clock.instant(), say),
                                        "/portal/cases/breaks"),
                                Task.Group.of("overruns", overruns.stream(), "/portal/points"),
                                Task.Group.of("unpaid", unpaid(user, say), "/portal/payments")));
        return "home/portal";
    }

    private Stream<Task> cases(SignedIn user, List<Lane> lanes, GasMonth month, Wording say) {
        Stream<Task> questions = lanes.stream()
                .map(Lane::contract)
                .flatMap(contract -> overviews.questionsTo(user, contract, month).stream()
                        .map(question -> new Task(
                                contract.code(),
                                say.text(question.topic()) + ": " + say.text(question.text()),
                                new Value.State(Text.of("home.to-answer"), Value.Tone.WARNING),
                                question.page())));
        return Stream.of(
                        questions,
                        orders.open(user).stream().map(order -> Task.of(order, user.role(), say)),
                        service.ofCustomer(user, new ClockTime(clock.instant()).date(), say))
                .flatMap(Function.identity());
    }

    private Stream<Task> unpaid(SignedIn user, Wording say) {
        LocalDate today = new ClockTime(clock.instant()).date();
        return payments.unpaid(user).stream()
                .map(balance ->
                        Task.of(balance, say.money(balance.left()) + " zł", today, "/portal/invoices/" + balance.id()));
    }
}
