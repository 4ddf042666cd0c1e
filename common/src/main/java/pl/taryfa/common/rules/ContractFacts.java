package pl.taryfa.common.rules;

import java.util.List;
import java.util.function.Function;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.tariff.TariffSchedule;

/** One contract's month, among all of an activity's rows, with the tariffs and the prices. */
public record ContractFacts(String contract, GasMonth month, FactRows rows, TariffSchedule tariffs, Prices prices) {

    /** The contract's facts in a file that bear on the month. */
    public <T extends OfContract> List<T> inMonth(FactFile<T> file) {
        return rows.of(contract, file, month.period());
    }

    /** A period's days in the month, which it must touch. */
    public GasPeriod daysOf(GasPeriod period) {
        return period.overlap(month.period()).orElseThrow();
    }

    /** Those days, cut wherever the tariff changes. */
    public List<TariffSchedule.Part> partsOf(GasPeriod period) {
        return tariffs.split(daysOf(period));
    }

    /** Applies a rule to each of a file's facts in the month. */
    public <T extends OfContract> ContractCharges each(FactFile<T> file, Function<T, ContractCharges> rule) {
        return ContractCharges.joining(inMonth(file).stream().map(rule).toList());
    }

    /**
     * Applies an activity's rules. A month with anything to bill needs a tariff on each of its days.
     *
     * @param active true if the contract is known to have something in the month
     */
    public ContractCharges pricedBy(List<Function<ContractFacts, ContractCharges>> rules, boolean active) {
        if (active) {
            tariffs.requireCovering(month.period());
        }
        ContractCharges priced = ContractCharges.joining(
                rules.stream().map(rule -> rule.apply(this)).toList());
        if (!priced.charges().isEmpty()) {
            tariffs.requireCovering(month.period());
        }
        return priced;
    }
}
