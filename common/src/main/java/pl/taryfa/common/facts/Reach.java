package pl.taryfa.common.facts;

import pl.taryfa.common.calendar.GasPeriod;

/**
 * Gas days that a change touches.
 *
 * @param reprices false if it can alter only what a document says, such as an address, and no amount
 */
public record Reach(GasPeriod days, boolean reprices) {}
