package pl.taryfa.web.facts;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.activity.FactStore;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.usage.Usage;

/** The store of each activity that can be billed, and the prices that they share. */
@Component
public class FactStores {

    private final List<FactStore<?>> stores;

    private final RowStore rows;

    FactStores(List<FactStore<?>> stores, RowStore rows) {
        this.rows = rows;
        this.stores = stores.stream()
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
        return new Prices(rows.load(PricesFile.FILE, month.period()), month.period());
    }

    public Activity.Pricing pricing(ActivityKind activity, GasMonth month, TariffSchedule tariffs) {
        return pricing(of(activity), month, tariffs);
    }

    @Transactional(readOnly = true)
    public Usage usage(ActivityKind activity, GasMonth month) {
        return usage(of(activity), month);
    }

    /** The layouts whose rows can be entered one at a time. */
    public List<Layout> layouts() {
        Stream<Layout> ofActivities = stores.stream().flatMap(store -> store.activity().layouts().stream());
        return Stream.concat(ofActivities, Stream.of(PricesFile.FILE.layout())).toList();
    }

    /** The stored rows of one of those that bear on a month; empty if there are too many to list. */
    @Transactional(readOnly = true)
    public Optional<List<WrittenRow>> rows(Layout layout, GasMonth month) {
        if (layout.equals(PricesFile.FILE.layout())) {
            return Optional.of(rows.cells(PricesFile.FILE, month.period()));
        }
        return stores.stream()
                .flatMap(store -> store.rows(layout, month).stream())
                .findFirst();
    }

    private <F> Activity.Pricing pricing(FactStore<F> store, GasMonth month, TariffSchedule tariffs) {
        return store.activity().pricing(store.load(month), month, tariffs, prices(month));
    }

    private static <F> Usage usage(FactStore<F> store, GasMonth month) {
        return store.activity().usage(store.load(month), month);
    }
}
