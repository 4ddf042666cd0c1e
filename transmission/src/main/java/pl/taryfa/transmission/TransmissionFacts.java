package pl.taryfa.transmission;

import java.util.Map;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.Readings;
import pl.taryfa.transmission.points.Point;

/** What the transmission rules are applied to. Points and bookings are filed under their codes. */
public record TransmissionFacts(
        Map<String, Point> points, Map<String, Booking> bookings, Map<MeterDay, Readings> metering) {}
