package pl.taryfa.common.charge;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;

/**
 * A tariff's bar on recovering too low a bill for any month but the last.
 *
 * @param charges the codes of the charges that it covers
 * @param sparesFirstBilling true if those charges can be billed however late, as long as none of them has been
 * @param refundedUntil the last day on which too high a bill is put right, if that is limited too
 */
public record UnderchargeLimit(
        Citation citation, Set<String> charges, boolean sparesFirstBilling, Optional<LocalDate> refundedUntil) {

    public UnderchargeLimit(Citation citation, Set<String> charges) {
        this(citation, charges, false, Optional.empty());
    }

    public boolean covers(Charge line) {
        return charges.contains(line.subject().type().code());
    }
}
