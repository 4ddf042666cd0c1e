package pl.taryfa.common.charge;

import java.util.Set;

/**
 * A tariff's bar on recovering too low a bill for any month but the last.
 *
 * @param charges the codes of the charges that it covers
 */
public record UnderchargeLimit(Citation citation, Set<String> charges) {

    public boolean covers(Charge line) {
        return charges.contains(line.subject().type().code());
    }
}
