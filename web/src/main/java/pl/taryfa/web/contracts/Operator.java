package pl.taryfa.web.contracts;

import java.util.Optional;
import pl.taryfa.common.tariff.ActivityKind;

/**
 * The seller of one activity.
 *
 * @param email where it is told of orders, which no document shows
 */
public record Operator(
        ActivityKind activity, String name, String nip, String address, String iban, Optional<String> email) {

    public Operator(ActivityKind activity, String name, String nip, String address, String iban) {
        this(activity, name, nip, address, iban, Optional.empty());
    }
}
