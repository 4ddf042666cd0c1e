package pl.taryfa.common.sales;

import java.math.BigDecimal;
import java.time.Instant;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.TimeRange;

/** So much of a pool for some time: what there is of it, or what an order takes. */
public record Block(Pool pool, TimeRange time, BigDecimal amount) {

    /** True if it lasts the whole day. */
    public boolean covers(GasDay day) {
        return covers(day.start()) && !day.end().isAfter(time.to().instant());
    }

    boolean covers(Instant moment) {
        return !moment.isBefore(time.from().instant())
                && moment.isBefore(time.to().instant());
    }
}
