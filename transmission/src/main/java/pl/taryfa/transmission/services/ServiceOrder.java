package pl.taryfa.transmission.services;

import java.time.Duration;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Coded;
import pl.taryfa.transmission.points.ContractFact;

/**
 * One piece of work, billed in the month of its day.
 *
 * @param cost what it really cost, or the price agreed
 * @param device the value of a new meter
 * @param notice from the revoking of an order to suspend until the time that the order named
 * @param faultFound whether a test showed the meter or the gas to be at fault
 * @param ownMeter whether the meter that was checked is the user's
 * @param requestedBy who asked for a laboratory's test
 * @param paidBy who settled the laboratory's bill
 */
public record ServiceOrder(
        String code,
        String contract,
        Optional<String> point,
        ServiceKind kind,
        GasDay day,
        Optional<Money> cost,
        Optional<Money> device,
        Optional<Duration> notice,
        boolean faultFound,
        boolean ownMeter,
        Optional<Side> requestedBy,
        Optional<Side> paidBy,
        Optional<String> description)
        implements ContractFact {

    public enum Side implements Coded {
        USER,
        OPERATOR
    }

    /** What a test showed. */
    public enum Finding implements Coded {
        SOUND,
        FAULTY
    }
}
