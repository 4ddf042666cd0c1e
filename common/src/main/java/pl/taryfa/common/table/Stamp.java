package pl.taryfa.common.table;

import pl.taryfa.common.calendar.ClockTime;

/**
 * A time in a series, where the rows around it can tell which of October's two hours it is.
 *
 * @param time the first, if it could be either
 * @param repeated true if it has no offset and the clock shows it twice
 */
public record Stamp(ClockTime time, boolean repeated) {}
