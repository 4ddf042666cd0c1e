package pl.taryfa.web.facts;

import static java.util.Comparator.comparing;

import java.util.List;
import org.springframework.stereotype.Component;
import pl.taryfa.common.activity.FactStore;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;

/** The store of each activity that can be billed. */
@Component
public class FactStores {

    private final List<FactStore<?>> stores;

    FactStores(List<FactStore<?>> stores) {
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
}
