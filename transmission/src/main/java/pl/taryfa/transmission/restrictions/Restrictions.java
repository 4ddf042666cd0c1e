package pl.taryfa.transmission.restrictions;

import java.util.Optional;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.PointUse;

/** Applies the rules on restrictions to a contract's month. */
public final class Restrictions {

    private Restrictions() {}

    public static ContractCharges of(ContractMonth month) {
        return month.each(RestrictionsFile.FILE, restriction -> of(restriction, month))
                .and(InterruptionBreach.of(month));
    }

    private static ContractCharges of(Restriction restriction, ContractMonth month) {
        HourRange hours = month.month().hoursOf(restriction.time());
        Optional<PointUse> use = month.useAt(restriction.point());
        boolean touchesBooking = use.stream()
                .flatMap(at -> at.holdings().stream())
                .anyMatch(holding -> holding.hours().overlaps(hours));
        ContractCharges remarks = touchesBooking
                ? ContractCharges.NONE
                : ContractCharges.warning(
                        Text.of("restriction.touches-nothing", restriction.point(), restriction.time()));
        return use.map(at -> remarks.and(RestrictionCredit.of(restriction, at, month))
                        .and(RestrictionBreach.of(restriction, at, month)))
                .orElse(remarks);
    }
}
