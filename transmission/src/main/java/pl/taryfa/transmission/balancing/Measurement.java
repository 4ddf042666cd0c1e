package pl.taryfa.transmission.balancing;

import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.transmission.points.PointFact;

/**
 * A point's whole flow on one gas day, in kWh, as first and as finally measured.
 *
 * @param contract that of whoever allocates the flow among the shippers there
 */
public record Measurement(String point, GasDay day, String contract, long operational, long settled)
        implements PointFact {}
