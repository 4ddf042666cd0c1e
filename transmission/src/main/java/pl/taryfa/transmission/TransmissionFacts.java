package pl.taryfa.transmission;

import java.util.Map;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.Readings;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.usage.MonthUse;

/**
 * What the transmission rules are applied to. Points and bookings are filed under their codes.
 *
 * @param rows those of all the other files
 */
public record TransmissionFacts(
        Map<String, Point> points, Map<String, Booking> bookings, Map<MeterDay, Readings> metering, FactRows rows) {

    MonthUse in(GasMonth month) {
        return new MonthUse(month, points, bookings.values(), metering, rows);
    }
}
