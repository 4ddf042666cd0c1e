package pl.taryfa.transmission;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.UnderchargeLimit;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.transmission.overrun.ConsentedOverrun;
import pl.taryfa.transmission.overrun.Overrun;
import pl.taryfa.transmission.quality.QualityCredit;
import pl.taryfa.transmission.restrictions.InterruptionBreach;
import pl.taryfa.transmission.restrictions.RestrictionBreach;
import pl.taryfa.transmission.restrictions.RestrictionCredit;
import pl.taryfa.transmission.startup.StartUp;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.PointUse;

/**
 * A user who takes no more than 110 kWh/h can be charged more for wrong readings in the last month only (3.7.2). Small
 * means that in no hour did its capacity or its flow, over all its points, pass that.
 */
final class SmallUser {

    static final Parameter LARGEST_TAKE = Parameter.count("undercharge-limit", Unit.KWH_PER_HOUR);

    /** The charges and credits that rest on readings. */
    private static final Set<String> METERED = Stream.of(
                    Overrun.TYPE,
                    ConsentedOverrun.TYPE,
                    StartUp.TOP_UP,
                    StartUp.OVERRUN,
                    RestrictionBreach.CHARGE.type(),
                    InterruptionBreach.CHARGE.type(),
                    RestrictionCredit.OF_CAPACITY.type(),
                    RestrictionCredit.OF_REDUCTION.type(),
                    QualityCredit.CREDIT.type())
            .map(ChargeType::code)
            .collect(Collectors.toUnmodifiableSet());

    private SmallUser() {}

    static ContractCharges limitOf(ContractMonth month) {
        List<PointUse> uses = month.uses();
        if (uses.isEmpty() || !uses.stream().allMatch(use -> use.point().isPhysicalExit())) {
            return ContractCharges.NONE;
        }
        TransmissionTariff tariff = month.tariffOn(month.month().period().to());
        int most = tariff.version().count(LARGEST_TAKE);
        boolean small = uses.get(0)
                .hours()
                .allMatch(hour -> uses.stream()
                                .mapToLong(use -> Math.max(use.booked(hour), use.flow(hour)))
                                .sum()
                        <= most);
        return small
                ? ContractCharges.limitedBy(new UnderchargeLimit(tariff.cite(Clause.UNDERCHARGE_LIMIT), METERED))
                : ContractCharges.NONE;
    }
}
