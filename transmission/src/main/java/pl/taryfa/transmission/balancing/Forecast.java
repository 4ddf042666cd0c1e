package pl.taryfa.transmission.balancing;

import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.transmission.points.PointFact;

/** What a distribution operator said would flow at a point on one gas day, and what did, in kWh. */
public record Forecast(String contract, String point, GasDay day, long forecast, long measured) implements PointFact {}
