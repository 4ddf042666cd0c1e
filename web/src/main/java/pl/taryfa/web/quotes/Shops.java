package pl.taryfa.web.quotes;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.activity.FactStore;
import pl.taryfa.common.sales.Enquiry;
import pl.taryfa.common.sales.Opening;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.imports.Intake;
import pl.taryfa.web.tariffs.TariffStore;

@Service
@Transactional(readOnly = true)
public class Shops {
    private final FactStores stores;
    private final PartyStore parties;
    private final TariffStore tariffs;

    Shops(FactStores stores, PartyStore parties, TariffStore tariffs) {
        this.stores = stores;
        this.parties = parties;
        this.tariffs = tariffs;
    }

    public Shop of(ActivityKind activity) {
        return of(stores.of(activity), FactStore::known, parties.load());
    }

    /** One for each activity that some contracts are of. */
    public Function<Contract, Shop> ofEach() {
        Map<ActivityKind, Shop> opened = new EnumMap<>(ActivityKind.class);
        return contract -> opened.computeIfAbsent(contract.activity(), this::of);
    }

    /** From the tariffs alone, so that it can give away nothing about anyone. */
    public Asking askPublicly(ActivityKind activity, Map<String, String> answers, Instant now) {
        Shop shop = of(stores.of(activity), store -> store.activity().noFacts(), Parties.NONE);
        return Asking.of(new Enquiry("", Opening.toAnyone(shop.tariffs(), now), answers), shop, shop.catalogue()::ask);
    }

    private <F> Shop of(FactStore<F> store, Function<FactStore<F>, F> facts, Parties known) {
        Activity<F> activity = store.activity();
        TariffSchedule inForce = tariffs.load().of(activity.kind());
        F stored = facts.apply(store);
        return new Shop(activity.kind(), activity.catalogue(stored, inForce), inForce, file -> {
            var intake = new Intake(List.of(file), known);
            intake.read(activity, stored, inForce);
            return intake.findings();
        });
    }
}
