package pl.taryfa.web.directory;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.cases.CaseBook;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.orders.OrderBook;
import pl.taryfa.web.pages.Address;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Paging;
import pl.taryfa.web.pages.Search;
import pl.taryfa.web.pages.Wording;
import pl.taryfa.web.quotes.Shops;

/** One box that finds a customer, a contract, a point, an invoice, an order or a case. */
@Controller
class SearchController {
    private static final int MOST_SHOWN = 10;

    record Hit(String name, String detail, String page) {}

    /** The first hits of one kind, and the list that has them all. */
    record Group(String titleKey, List<Hit> hits, long count, String list) {}

    private final PartyStore store;
    private final Shops shops;
    private final InvoiceArchive archive;
    private final OrderBook orders;
    private final CaseBook cases;

    SearchController(PartyStore store, Shops shops, InvoiceArchive archive, OrderBook orders, CaseBook cases) {
        this.cases = cases;
        this.store = store;
        this.shops = shops;
        this.archive = archive;
        this.orders = orders;
    }

    @GetMapping("/office/search")
    String search(ListQuery query, @AuthenticationPrincipal SignedIn user, Model model) {
        List<Group> groups =
                query.search().isEmpty() ? List.of() : groups(query.search(), user, new Wording(query.language()));
        model.addAttribute("sought", query.search())
                .addAttribute(
                        "groups",
                        groups.stream().filter(group -> group.count() > 0).toList());
        return "directory/search";
    }

    private List<Group> groups(String text, SignedIn user, Wording say) {
        Parties parties = store.load();
        Pageable first = Paging.newestFirst(1);
        Stream<Hit> customers = parties.customersOf(user.activities()).stream()
                .map(one -> new Hit(one.name(), one.code() + " · " + one.fullTaxId(), Links.customer(one.code())));
        Stream<Hit> contracts = user.contractsAmong(parties).stream()
                .map(one -> new Hit(
                        one.code(),
                        parties.buyer(one).name() + " · " + parties.buyer(one).fullTaxId(),
                        Links.contract(user.role().area(), one.code())));
        Stream<Hit> sites = user.activities().stream()
                .sorted()
                .flatMap(activity -> shops.of(activity).catalogue().sites().stream()
                        .map(site -> new Hit(
                                say.placeAndCode(site.place()),
                                say.text(site.kind()),
                                Links.site(activity, site.place().code()))));
        Page<Hit> invoices = archive.find(user, text, first)
                .map(one -> new Hit(
                        one.number(),
                        String.join(
                                " · ",
                                one.buyerName(),
                                say.month(one.month()),
                                say.money(one.totals().gross())),
                        "/office/invoices/" + one.id()));
        Page<Hit> ordered = orders.find(user, text, first)
                .map(one -> new Hit(one.number(), one.contract() + " · " + one.describe(say), one.page(user.role())));
        Stream<Hit> filed = cases.of(user).stream()
                .map(one -> new Hit(
                        one.number(),
                        one.facts().contract() + " · " + say.text(one.title()),
                        one.page(user.role().area())));
        return List.of(
                group("customers.title", "customers", text, matching(text, customers)),
                group("contracts.title", "contracts", text, matching(text, contracts)),
                group("sites.title", "capacity", text, matching(text, sites)),
                group("invoices.title", "invoices", text, invoices),
                group("orders.title", "orders", text, ordered),
                group("cases.title", "cases", text, matching(text, filed)));
    }

    private static Page<Hit> matching(String text, Stream<Hit> all) {
        return Paging.of(
                all.filter(hit -> Search.finds(text, Stream.of(hit.name(), hit.detail())))
                        .toList(),
                1);
    }

    private static Group group(String titleKey, String list, String text, Page<Hit> hits) {
        return new Group(
                titleKey,
                hits.stream().limit(MOST_SHOWN).toList(),
                hits.getTotalElements(),
                Address.of("/office/" + list, "search", text));
    }
}
