package pl.taryfa.storage.orders;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.storage.tariff.Basis;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;
import pl.taryfa.storage.tariff.Form;
import pl.taryfa.storage.tariff.StorageTariff;
import pl.taryfa.storage.tariff.TariffGroup;
import pl.taryfa.storage.tariff.Term;

/**
 * A storage service that a contract has ordered.
 *
 * @param period its term as agreed
 * @param served the same or, if the service ended early, its days until then
 * @param amounts the number of bundles, or the capacities ordered, each in its component's unit
 */
public record Order(
        String code,
        String contract,
        TariffGroup group,
        Term term,
        GasPeriod period,
        GasPeriod served,
        Map<Component, BigDecimal> amounts)
        implements OfContract {

    public Facility facility() {
        return group.facility();
    }

    public boolean isFirm() {
        return group.basis() == Basis.FIRM;
    }

    /** What it pays for, in the tariff's order. */
    public List<Component> components() {
        return amounts.keySet().stream().sorted().toList();
    }

    /** True if it has some injection, or some withdrawal, in a bundle or on its own. */
    public boolean has(Component direction) {
        return amounts.containsKey(Component.BUNDLE) || amounts.containsKey(direction);
    }

    public BigDecimal amount(Component component) {
        return amounts.getOrDefault(component, BigDecimal.ZERO);
    }

    /** Its volume, injection or withdrawal. That of bundles is the tariff's to say, and is empty with no tariff. */
    public Optional<BigDecimal> capacity(Component capacity, Optional<StorageTariff> tariff) {
        return group.form() == Form.BUNDLE
                ? tariff.map(inForce -> inForce.inOneBundle(capacity, group).multiply(amount(Component.BUNDLE)))
                : Optional.of(amount(capacity));
    }
}
