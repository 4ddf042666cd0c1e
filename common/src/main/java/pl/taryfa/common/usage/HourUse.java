package pl.taryfa.common.usage;

import java.util.Optional;

/**
 * One hour at one place, in kWh/h.
 *
 * @param flow empty if it is neither metered nor estimated
 * @param allowed the most that a restriction let flow
 * @param overrun the flow above capacity, if it counts as an overrun; otherwise 0
 */
public record HourUse(Optional<Long> flow, boolean estimated, long capacity, Optional<Long> allowed, long overrun) {}
