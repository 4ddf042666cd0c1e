package pl.taryfa.web.quotes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.sales.Availability;
import pl.taryfa.common.sales.Pool;

/**
 * How much of a pool can still be sold as firm for the whole of some time.
 *
 * @param free empty if no technical capacity is recorded for some of that time
 */
public record Room(Pool pool, GasPeriod days, Optional<Quantity> free) {
    public static Room of(Pool pool, TimeRange time, Availability availability) {
        return new Room(
                pool,
                time.days(),
                availability
                        .free(pool, time)
                        .map(BigDecimal::stripTrailingZeros)
                        .map(pool.unit()::of));
    }

    static List<Room> of(Map<Pool, TimeRange> pools, Availability availability) {
        return pools.entrySet().stream()
                .map(pool -> of(pool.getKey(), pool.getValue(), availability))
                .toList();
    }
}
