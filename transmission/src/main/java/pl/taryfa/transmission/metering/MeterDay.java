package pl.taryfa.transmission.metering;

import pl.taryfa.common.calendar.GasDay;

/** The unit in which readings are kept: one meter on one gas day. */
public record MeterDay(Meter meter, GasDay day) {}
