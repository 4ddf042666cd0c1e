package pl.taryfa.regasification.orders;

import java.math.BigDecimal;
import java.math.RoundingMode;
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

    private static final int SHARE_PLACES = 3;

    /** Regasification is short-term within one regasification year, and long-term beyond it (3.1.2). */
    public boolean isWithinOneYear() {
        return period.from().date().getYear() == period.to().date().getYear();
    }

    /** What a resale of it gives the buyer. */
    public Order resold(Resale resale) {
        return new Order(
                resale.code(), resale.contract(), service, resale.period(), resale.quantity(), Optional.of(code));
    }

    /** The quantity of each of its days or, for a loading service, each of its months' part. */
    public BigDecimal share() {
        return service.isLoading()
                ? quantity.divide(BigDecimal.valueOf(period.monthCount()), SHARE_PLACES, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                : quantity;
    }

    /** The days that have that share: for a loading service, whole months. */
    public GasPeriod daysOfShare() {
        return service.isLoading()
                ? GasPeriod.of(
                        period.from().month().firstDate(), period.to().month().lastDate())
                : period;
    }
}
