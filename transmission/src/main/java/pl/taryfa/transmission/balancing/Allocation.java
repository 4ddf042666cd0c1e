package pl.taryfa.transmission.balancing;

import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.transmission.points.PointFact;

/**
 * A shipper's gas at a point on one gas day, in kWh.
 *
 * @param settled the final quantity
 * @param operational the first estimate of it
 */
public record Allocation(
        String contract, String point, GasDay day, long settled, Optional<Long> nominated, Optional<Long> operational)
        implements PointFact {}
