package pl.taryfa.regasification;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.UnderchargeLimit;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.regasification.days.VariableFee;
import pl.taryfa.regasification.stock.ExtendedStorage;
import pl.taryfa.regasification.tariff.Clause;

/**
 * How far back wrong readings are put right (7.3): too low a bill for the last month only, and too high a one for as
 * long as the claim is not time-barred. That is to the end of a calendar year, counted from the month of payment.
 */
final class CorrectionLimit {
    static final Parameter LIMITATION_YEARS = Parameter.count("limitation-years", Unit.NONE);

    private static final Set<String> METERED = Set.of(VariableFee.TYPE.code(), ExtendedStorage.TYPE.code());

    private CorrectionLimit() {}

    static ContractCharges of(ContractFacts facts) {
        return facts.tariffs()
                .find(facts.month().period().to())
                .map(tariff -> ContractCharges.limitedBy(limit(facts.month(), tariff)))
                .orElse(ContractCharges.NONE);
    }

    private static UnderchargeLimit limit(GasMonth month, TariffVersion tariff) {
        int lastYear = month.plusMonths(1).yearMonth().getYear() + tariff.count(LIMITATION_YEARS);
        return new UnderchargeLimit(
                Clause.cite(tariff, List.of(Clause.CORRECTION_LIMIT)),
                METERED,
                true,
                Optional.of(LocalDate.of(lastYear, Month.DECEMBER, 31)));
    }
}
