package pl.taryfa.transmission.forecasts;

import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.transmission.points.PointFact;

/** The capacity, in kWh/h, approved as the forecast for an exit in one quarter. */
public record CapacityForecast(String contract, String point, GasPeriod quarter, long capacity) implements PointFact {}
