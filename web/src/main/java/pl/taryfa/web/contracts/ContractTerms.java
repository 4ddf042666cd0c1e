package pl.taryfa.web.contracts;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;

/**
 * What a contract may agree besides its tariff.
 *
 * @param starts its first gas day; with none, it runs from its signing
 * @param ends its last gas day; with none, it runs until it is ended
 */
public record ContractTerms(Optional<GasDay> starts, Optional<GasDay> ends, Optional<Long> paymentDays) {

    public static final ContractTerms USUAL = new ContractTerms(Optional.empty(), Optional.empty(), Optional.empty());

    private static final long USUAL_PAYMENT_DAYS = 14;

    public long daysToPay() {
        return paymentDays.orElse(USUAL_PAYMENT_DAYS);
    }

    public LocalDate dueDate(LocalDate issued) {
        return issued.plusDays(daysToPay());
    }
}
