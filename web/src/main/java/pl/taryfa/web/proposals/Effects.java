package pl.taryfa.web.proposals;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.tariff.TariffSchedule;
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
        return between(review.change().activity(), month, review.scheduleWithout(month), review.scheduleWith(month));
    }

    /** The draft as it is, against the same with the other answer to one question. */
    @Transactional(readOnly = true)
    Effect ofOtherAnswer(Review review, TariffChoice choice, GasMonth month) {
        TariffSchedule drafted = review.scheduleWith(month);
        var reversed = new TariffSchedule(drafted.versions().stream()
                .map(version -> version.name().equals(review.change().name()) ? choice.reversedIn(version) : version)
                .toList());
        return between(review.change().activity(), month, drafted, reversed);
    }

    private Effect between(ActivityKind activity, GasMonth month, TariffSchedule before, TariffSchedule after) {
        revisions.holdStill();
        return Effect.of(
                parties.load(),
                activity,
                stores.pricing(activity, month, before),
                stores.pricing(activity, month, after));
    }
}
