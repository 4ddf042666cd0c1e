package pl.taryfa.web.contracts;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.tariff.ActivityKind;

/**
 * A customer's contract for one activity.
 *
 * @param vat the treatment agreed, if it is not the usual one for the customer's country
 */
public record Contract(
        String code, String customer, ActivityKind activity, LocalDate signed, Optional<VatTreatment> vat) {

    public VatTreatment vatFor(Customer buyer) {
        return vat.orElseGet(() -> VatTreatment.usualFor(buyer.country()));
    }
}
