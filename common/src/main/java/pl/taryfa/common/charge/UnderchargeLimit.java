package pl.taryfa.common.charge;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A tariff's bar on recovering too low a bill for any month but the last.
 *
 * @param charges the codes of the charges that it covers
 * @param onQuantitiesOnly true if it looks at each charge on its own, and only where the quantity billed has changed
 * @param refundedUntil the last day on which too high a bill is put right, if that is limited too
 */
public record UnderchargeLimit(
        Citation citation, Set<String> charges, boolean onQuantitiesOnly, Optional<LocalDate> refundedUntil) {

    public UnderchargeLimit(Citation citation, Set<String> charges) {
        this(citation, charges, false, Optional.empty());
    }

    /** The limit as it is applied: once, or once for each charge. */
    public List<UnderchargeLimit> parts() {
        return onQuantitiesOnly
                ? charges.stream()
                        .sorted()
                        .map(code -> new UnderchargeLimit(citation, Set.of(code), true, refundedUntil))
                        .toList()
                : List.of(this);
    }

    public boolean covers(Charge line) {
        return charges.contains(line.subject().type().code());
    }
}
