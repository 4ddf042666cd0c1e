package pl.taryfa.regasification.tariff;

import java.util.List;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Coded;

/** The rules that lines cite. Each version of the tariff gives their numbers. */
public enum Clause implements Coded {
    FIXED_FEE,
    PART_OF_MONTH,
    VARIABLE_FEE,
    FIXED_RATE_CHANGE,
    VARIABLE_RATE_CHANGE,
    RESALE,
    FUEL_SURPLUS,
    FUEL_SHORTAGE,
    PORT_CLOSED,
    TRUCK_LOADING,
    EXTRA_STORAGE,
    EXTRA_CAPACITY,
    CREDIT_ON_EXTRA_CAPACITY,
    TANKER_LOADING,
    TRANSSHIPMENT,
    BUNKERING,
    EXTENDED_STORAGE,
    ESTIMATE,
    CORRECTION_LIMIT,
    CREDIT_WORKS,
    CREDIT_FAILURE,
    CREDIT_OTHER;

    public static final Parameter NUMBERS = Parameter.clauses(values());

    public static Citation cite(TariffVersion tariff, List<Clause> clauses) {
        return tariff.cite(NUMBERS, clauses);
    }
}
