package pl.taryfa.transmission.green;

import java.time.LocalDate;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.text.Coded;
import pl.taryfa.transmission.points.PointFact;

/**
 * Proof that some of a month's gas at a point was renewable or low-carbon.
 *
 * @param submitted the day on which the operator got it, which may be months later
 */
public record Certificate(
        String code, String contract, String point, GasMonth month, Gas gas, long kwh, LocalDate submitted)
        implements PointFact {

    public enum Gas implements Coded {
        RENEWABLE,
        LOW_CARBON
    }
}
