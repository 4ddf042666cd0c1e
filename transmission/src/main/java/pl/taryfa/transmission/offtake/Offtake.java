package pl.taryfa.transmission.offtake;

import java.math.BigDecimal;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.text.Coded;
import pl.taryfa.transmission.points.PointFact;

/**
 * A case of illegal offtake. It is billed in the month in which it was found.
 *
 * @param contract the taker's; someone with no transmission contract is given a record to be billed under
 * @param appliances the combined draw of the appliances installed, in m³/h
 * @param comparable the gas taken in a comparable period before or after, in kWh
 * @param capacity the contracted capacity while it lasted, in kWh/h, which may be long before the billed month
 * @param lower a smaller quantity that the operator applies, given what could really be taken (6.5), in kWh
 */
public record Offtake(
        String code,
        String contract,
        String point,
        GasDay found,
        TimeRange time,
        Method method,
        Optional<BigDecimal> appliances,
        Optional<Long> comparable,
        Optional<Long> capacity,
        Optional<Long> lower)
        implements PointFact {

    /** It bears on the month in which it was found, and on the overruns of those in which it lasted. */
    GasPeriod days() {
        return time.days().span(found.period());
    }

    /** How the flat quantity is set. */
    public enum Method implements Coded {
        /** With no contract or booking: by the appliances (6.2). */
        APPLIANCES,
        /** Past the meter, or by tampering with it: by a comparable period (6.3). */
        COMPARABLE,
        /** The same, where no quantity can be established: by the contracted capacity (6.4). */
        CAPACITY
    }
}
