package pl.taryfa.web.facts;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.activity.FactStore;
import pl.taryfa.common.activity.RowActivity;
import pl.taryfa.common.activity.RowFactStore;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.CaseFiles;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.overview.Section;
import pl.taryfa.common.overview.Viewing;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.usage.Usage;
import pl.taryfa.web.activities.Activities;

/** The store of each activity that can be billed, and the prices that they share. */
@Component
public class FactStores {

    private final List<FactStore<?>> stores;

    private final RowStore rows;

    /** An activity brings its own store, unless its facts are all rows. */
    FactStores(List<FactStore<?>> stores, RowStore rows) {
        this.rows = rows;
        Stream<FactStore<?>> ofRows = Activities.installed().stream()
                .filter(RowActivity.class::isInstance)
                .map(activity -> new RowFactStore((RowActivity) activity, rows));
        this.stores = Stream.concat(stores.stream(), ofRows)
                .sorted(comparing(store -> store.activity().kind()))
                .toList();
    }

    public List<FactStore<?>> all() {
        return stores;
    }

    public List<ActivityKind> kinds() {
        return stores.stream().map(store -> store.activity().kind()).toList();
    }

    /** Throws a {@link Refusal} for an activity that cannot be billed. */
    public FactStore<?> of(ActivityKind kind) {
        return stores.stream()
                .filter(store -> store.activity().kind() == kind)
                .findFirst()
                .orElseThrow(() -> new Refusal("run.activity-not-billed", kind.code()));
    }

    public Prices prices(GasMonth month) {
        return prices(month.period());
    }

    public Prices prices(GasPeriod days) {
        return new Prices(rows.load(PricesFile.FILE, days), days);
    }

    public Activity.Pricing pricing(ActivityKind activity, GasMonth month, TariffSchedule tariffs) {
        return pricingUpTo(month.period().to(), activity, tariffs);
    }

    /** A day's month, in which a case that is still open counts as late only up to that day. */
    public Activity.Pricing pricingUpTo(GasDay last, ActivityKind activity, TariffSchedule tariffs) {
        var days = new GasPeriod(last.month().period().from(), last);
        return of(activity)
                .activity()
                .withCases(
                        pricing(of(activity), last.month(), tariffs), rows.load(CaseFiles.FILES, days), days, tariffs);
    }

    /** The deadlines of the steps that are taken on an activity's own pages. */
    public List<Deadline> deadlines(ActivityKind activity, TariffSchedule tariffs) {
        return deadlines(of(activity), tariffs);
    }

    @Transactional(readOnly = true)
    public Usage usage(ActivityKind activity, GasMonth month) {
        return usage(of(activity), month, store -> store.load(month));
    }

    /** One that is to be asked about a single contract only. */
    @Transactional(readOnly = true)
    public Usage usage(ActivityKind activity, GasMonth month, String contract) {
        return usage(of(activity), month, store -> store.loadUse(month, contract));
    }

    /** Every version of one row of a layout that an activity's own store keeps, the earliest first. */
    @Transactional(readOnly = true)
    public List<Version> history(ActivityKind activity, Layout layout, String key) {
        return of(activity).history(layout, key);
    }

    /** What one of an activity's own pages shows; empty if it has no such page. */
    @Transactional(readOnly = true)
    public Optional<List<Section>> overview(
            ActivityKind activity, String code, GasMonth month, Function<Prices, Viewing> viewing) {
        return overview(of(activity), code, month, viewing);
    }

    /** The layouts whose rows can be entered one at a time. */
    public List<Layout> layouts() {
        return layouts(ActivityKind.all());
    }

    /** Those of some activities, with the prices if they need any. */
    public List<Layout> layouts(Set<ActivityKind> own) {
        return Stream.concat(Activities.layoutsOf(own), Activities.priceLayoutOf(own))
                .toList();
    }

    /** The stored rows of one of those that bear on a month; empty if there are too many to list. */
    @Transactional(readOnly = true)
    public Optional<List<WrittenRow>> rows(Layout layout, GasMonth month) {
        return rows(layout, month, ActivityKind.all());
    }

    /** The same, with only the prices that some activities need. */
    @Transactional(readOnly = true)
    public Optional<List<WrittenRow>> rows(Layout layout, GasMonth month, Set<ActivityKind> own) {
        if (layout.equals(PricesFile.FILE.layout())) {
            FactRows prices =
                    PricesFile.only(Activities.priceIndicesOf(own), rows.load(PricesFile.FILE, month.period()));
            return Optional.of(prices.rows(PricesFile.FILE).values().stream()
                    .map(FactRow::cells)
                    .toList());
        }
        return stores.stream()
                .flatMap(store -> store.rows(layout, month).stream())
                .findFirst();
    }

    private <F> Activity.Pricing pricing(FactStore<F> store, GasMonth month, TariffSchedule tariffs) {
        return store.activity()
                .pricing(
                        store.load(month),
                        month,
                        tariffs,
                        prices(store.activity().priceDays(month)));
    }

    private <F> Optional<List<Section>> overview(
            FactStore<F> store, String code, GasMonth month, Function<Prices, Viewing> viewing) {
        return store.activity().overviews().stream()
                .filter(overview -> overview.code().equals(code))
                .findFirst()
                .map(overview -> overview.sections()
                        .apply(
                                store.load(month),
                                viewing.apply(prices(store.activity().priceDays(month)))));
    }

    private static <F> List<Deadline> deadlines(FactStore<F> store, TariffSchedule tariffs) {
        return store.activity().overviews().isEmpty()
                ? List.of()
                : store.activity().deadlines(store.known(), tariffs);
    }

    private static <F> Usage usage(FactStore<F> store, GasMonth month, Function<FactStore<F>, F> facts) {
        return store.activity().usage(facts.apply(store), month);
    }
}
