package pl.taryfa.web.proposals;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;

/** Prices a month twice from the same facts, by the rules of a run. It stores nothing. */
@Service
class Effects {
    private final FactStores stores;
    private final PartyStore parties;
    private final Revisions revisions;

    Effects(FactStores stores, PartyStore parties, Revisions revisions) {
        this.stores = stores;
        this.parties = parties;
        this.revisions = revisions;
    }

    @Transactional(readOnly = true)
    Effect of(Review review, GasMonth month) {
        revisions.holdStill();
        ActivityKind activity = review.change().activity();
        return Effect.of(
                parties.load(),
                activity,
                stores.pricing(activity, month, review.scheduleWithout(month)),
                stores.pricing(activity, month, review.scheduleWith(month)));
    }
}
