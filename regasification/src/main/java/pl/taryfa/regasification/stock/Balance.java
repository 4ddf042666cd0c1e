package pl.taryfa.regasification.stock;

import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;

/**
 * A stock, if it is known.
 *
 * @param lacksWzlOn the day of a cargo for which there is no WZL, if that is why it is not known
 */
public record Balance(Optional<Long> kwh, Optional<GasDay> lacksWzlOn) {
    static final Balance UNKNOWN = new Balance(Optional.empty(), Optional.empty());

    static Balance of(long kwh) {
        return new Balance(Optional.of(kwh), Optional.empty());
    }

    Balance plus(long change) {
        return new Balance(kwh.map(stock -> stock + change), lacksWzlOn);
    }

    /** After a cargo from which nothing could be deducted. */
    Balance withoutWzl(GasDay day) {
        return kwh.isPresent() ? new Balance(Optional.empty(), Optional.of(day)) : this;
    }
}
