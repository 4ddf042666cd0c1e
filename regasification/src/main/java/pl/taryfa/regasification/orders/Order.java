package pl.taryfa.regasification.orders;

import java.math.BigDecimal;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.OfContract;

/**
 * A service that a contract has for some days.
 *
 * @param quantity in its service's unit
 * @param boughtFrom the order or resale that it was taken over from, if it came by resale
 */
public record Order(
        String code,
        String contract,
        Service service,
        GasPeriod period,
        BigDecimal quantity,
        Optional<String> boughtFrom)
        implements OfContract {

    /** Regasification is short-term within one regasification year, and long-term beyond it (3.1.2). */
    public boolean isWithinOneYear() {
        return period.from().date().getYear() == period.to().date().getYear();
    }
}
