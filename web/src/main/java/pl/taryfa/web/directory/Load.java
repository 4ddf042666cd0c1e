package pl.taryfa.web.directory;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.sales.Availability;
import pl.taryfa.common.sales.Pool;
import pl.taryfa.web.pages.Wording;

/** How much of a pool there is at some moment, and how much of that is sold as firm. */
record Load(Pool pool, Availability availability, Instant now) {
    public String heading(Wording say) {
        return say.text(pool.what()) + ", " + pool.unit().symbol();
    }

    public Optional<BigDecimal> technical() {
        return availability.technical(pool, now);
    }

    public BigDecimal sold() {
        return new BigDecimal(availability.sold(pool, now).stripTrailingZeros().toPlainString());
    }

    /** Negative if more is sold than there is. */
    public Optional<BigDecimal> free() {
        return technical().map(limit -> limit.subtract(sold()));
    }

    public Optional<BigDecimal> freeIn(GasMonth month) {
        return availability.free(pool, month.period().times()).map(BigDecimal::stripTrailingZeros);
    }
}
