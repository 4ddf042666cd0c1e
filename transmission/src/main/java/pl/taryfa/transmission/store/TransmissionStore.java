package pl.taryfa.transmission.store;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.activity.Change;
import pl.taryfa.common.activity.FactStore;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.transmission.Transmission;
import pl.taryfa.transmission.TransmissionFacts;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.BookingsFile;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.Readings;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointsFile;

@Component
class TransmissionStore implements FactStore<TransmissionFacts> {

    private final PointRepository points;
    private final BookingRepository bookings;
    private final MeteringRepository metering;

    TransmissionStore(PointRepository points, BookingRepository bookings, MeteringRepository metering) {
        this.points = points;
        this.bookings = bookings;
        this.metering = metering;
    }

    @Override
    public Activity<TransmissionFacts> activity() {
        return new Transmission();
    }

    @Override
    public TransmissionFacts known() {
        return new TransmissionFacts(allPoints(), Map.of(), Map.of());
    }

    @Override
    public TransmissionFacts load(GasMonth month) {
        GasPeriod period = month.period();
        return new TransmissionFacts(
                allPoints(),
                byCode(bookings.findOverlapping(
                        period.from().date(), period.to().date())),
                metering.findOn(period.days()));
    }

    @Override
    public List<Change> compare(TransmissionFacts known, TransmissionFacts facts) {
        return List.of(
                PointsFile.COMPARISON.of(
                        known.points(),
                        facts.points(),
                        (point, revision) -> points.save(new StoredPoint(point, revision))),
                BookingsFile.COMPARISON.of(
                        byCode(facts.bookings().isEmpty() ? List.of() : bookings.findAll()),
                        facts.bookings(),
                        (booking, revision) -> bookings.save(new StoredBooking(booking, revision))),
                compareMetering(facts.metering()));
    }

    private Change compareMetering(Map<MeterDay, Readings> incoming) {
        Set<GasDay> days = incoming.keySet().stream().map(MeterDay::day).collect(toSet());
        var update = new MeteringUpdate(metering.findOn(days), incoming);
        return new Change(update.tally(), revision -> {
            points.flush(); // The readings go in by SQL, and may refer to points and contracts saved just now.
            metering.save(update.changedDays(), revision);
        });
    }

    private Map<String, Point> allPoints() {
        return points.findAll().stream().map(StoredPoint::toPoint).collect(toMap(Point::code, point -> point));
    }

    private static Map<String, Booking> byCode(List<StoredBooking> stored) {
        return stored.stream().map(StoredBooking::toBooking).collect(toMap(Booking::code, booking -> booking));
    }
}
