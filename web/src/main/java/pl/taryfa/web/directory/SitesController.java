package pl.taryfa.web.directory;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.sales.Availability;
import pl.taryfa.common.sales.Catalogue;
import pl.taryfa.common.sales.Site;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.data.Field;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Histories;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.OwnActivities;
import pl.taryfa.web.pages.Wording;
import pl.taryfa.web.quotes.Holding;
import pl.taryfa.web.quotes.Shop;
import pl.taryfa.web.quotes.Shops;

/** Points, the terminal and facilities, with their technical capacity and what is sold of it. */
@Controller
@RequestMapping(SitesController.PATH)
class SitesController {
    static final String PATH = "/office/capacity";
    private static final int MONTHS_SHOWN = 6;

    /** One pool of a site, or a site that has none. */
    private record Listed(ActivityKind activity, Site site, Optional<Load> load) {}

    private final Shops shops;
    private final FactStores stores;
    private final Histories histories;
    private final Clock clock;

    SitesController(Shops shops, FactStores stores, Histories histories, Clock clock) {
        this.shops = shops;
        this.stores = stores;
        this.histories = histories;
        this.clock = clock;
    }

    @GetMapping
    ModelAndView list(ListQuery query, @OwnActivities Set<ActivityKind> own) {
        List<Listed> rows = own.stream().sorted().flatMap(this::listed).toList();
        var say = new Wording(query.language());
        Optional<Layout> points = Activities.layoutsOf(own)
                .filter(layout -> layout.name().equals("points"))
                .findFirst();
        return new Listing<Listed>(
                        "sites.title",
                        query,
                        row -> Links.site(row.activity(), row.site().place().code()))
                .column(
                        "place",
                        "label.place",
                        row -> Value.plain(say.placeAndCode(row.site().place())))
                .column("kind", "column.kind", row -> Value.of(row.site().kind()))
                .column(
                        "group",
                        "label.tariff-group",
                        row -> row.site().place().tariffGroup().isEmpty()
                                ? Value.NONE
                                : Value.plain(row.site().place().tariffGroup()))
                .column("what", "sites.what", row -> Value.ifAny(row.load(), load -> Value.plain(load.heading(say))))
                .column(
                        "technical",
                        "sites.technical",
                        row -> Value.ifAny(row.load().flatMap(Load::technical), Value::of))
                .column("sold", "sites.sold", row -> Value.ifAny(row.load(), load -> Value.of(load.sold())))
                .column("free", "sites.free", row -> Value.ifAny(row.load().flatMap(Load::free), Value::of))
                .filter("activity", "label.activity", "activity", own, Listed::activity)
                .show("directory/sites", rows)
                .addObject(
                        "newForm",
                        points.map(layout -> new Forms(PATH).toAdd(layout, new WrittenRow()))
                                .orElse(null));
    }

    @GetMapping("/{activityCode}")
    String show(
            @PathVariable String activityCode,
            @RequestParam String code,
            @OwnActivities Set<ActivityKind> own,
            Model model) {
        ActivityKind activity = own.stream()
                .filter(kind -> kind.code().equals(activityCode))
                .findFirst()
                .orElseThrow(NotFound::new);
        Shop shop = shops.of(activity);
        Site site = shop.site(code).orElseThrow(NotFound::new);
        GasDay today = GasDay.containing(clock.instant());
        List<GasMonth> months = IntStream.rangeClosed(1, MONTHS_SHOWN)
                .mapToObj(today.month()::plusMonths)
                .toList();
        Availability availability = shop.catalogue().availability();
        List<Version> versions = versionsOf(site, activity);
        model.addAttribute("site", site)
                .addAttribute("activity", activity)
                .addAttribute("forms", new Forms(Links.site(activity, code)))
                .addAttribute(
                        "fields", site.own().map(row -> Field.of(row.layout())).orElse(List.of()))
                .addAttribute(
                        "supplyFields",
                        Field.of(site.supplyFile().layout()).stream()
                                .filter(field ->
                                        site.blankSupply().cell(field.column()).isEmpty()
                                                && field.column() != Columns.CANCELLED)
                                .toList())
                .addAttribute("months", months)
                .addAttribute(
                        "loads",
                        site.pools().stream()
                                .map(pool -> new Load(pool, availability, clock.instant()))
                                .toList())
                .addAttribute(
                        "holdings",
                        Holding.from(
                                today, shop.held(deal -> deal.place().code().equals(code)), shop))
                .addAttribute("history", Event.latestFirst(Event.of(versions, histories.savingsOf(versions)).stream()));
        return "directory/site";
    }

    private Stream<Listed> listed(ActivityKind activity) {
        Catalogue catalogue = shops.of(activity).catalogue();
        Availability availability = catalogue.availability();
        Instant now = clock.instant();
        return catalogue.sites().stream()
                .flatMap(site -> site.pools().isEmpty()
                        ? Stream.of(new Listed(activity, site, Optional.empty()))
                        : site.pools().stream()
                                .map(pool ->
                                        new Listed(activity, site, Optional.of(new Load(pool, availability, now)))));
    }

    private List<Version> versionsOf(Site site, ActivityKind activity) {
        Column<?> first = site.supplyFile().layout().key().get(0);
        Stream<Version> own = site.own().stream()
                .flatMap(row ->
                        stores.history(activity, row.layout(), site.place().code()).stream());
        Stream<Version> supplies = site.supplies().stream()
                .map(row -> row.cells().cell(first))
                .distinct()
                .flatMap(cell -> histories.of(site.supplyFile(), first, cell).stream());
        return Stream.concat(own, supplies).toList();
    }
}
