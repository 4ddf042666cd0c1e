package pl.taryfa.transmission.usage;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.Readings;
import pl.taryfa.transmission.points.Point;

/** A month's bookings and flows, sorted by contract and point. */
public final class MonthUse {

    private final GasMonth month;
    private final Map<String, Point> points;
    private final Map<String, SortedSet<String>> pointsOfContract = new HashMap<>();
    private final Map<Meter, List<Holding>> holdings = new HashMap<>();
    private final Map<Meter, Readings> flows = new HashMap<>();
    private final Map<String, List<Readings>> flowsAtPoint = new HashMap<>();

    public MonthUse(
            GasMonth month, Map<String, Point> points, Collection<Booking> bookings, Map<MeterDay, Readings> metering) {
        this.month = month;
        this.points = points;
        addBookings(bookings);
        addMetering(metering);
    }

    /** The points at which a contract held capacity or had flow, in the order of their codes. */
    public List<PointUse> of(String contract) {
        return pointsOfContract.getOrDefault(contract, new TreeSet<>()).stream()
                .map(point -> use(new Meter(contract, point)))
                .toList();
    }

    private PointUse use(Meter meter) {
        Readings flow = flows.get(meter);
        return new PointUse(
                point(meter.point()),
                month,
                holdings.getOrDefault(meter, List.of()),
                flow != null ? flow : new Readings.Builder(month.hours()).build(),
                flowsAtPoint.getOrDefault(meter.point(), List.of()));
    }

    private void addBookings(Collection<Booking> bookings) {
        bookings.stream()
                .sorted(comparing(Booking::product)
                        .thenComparing(booking -> booking.period().from())
                        .thenComparing(Booking::code))
                .flatMap(booking -> Holding.of(booking, point(booking.point()), month).stream())
                .forEachOrdered(holding -> {
                    var meter = new Meter(
                            holding.booking().contract(), holding.booking().point());
                    holdings.computeIfAbsent(meter, unused -> new ArrayList<>()).add(holding);
                    addMeter(meter);
                });
    }

    private void addMetering(Map<MeterDay, Readings> metering) {
        Map<GasDay, Integer> firstHours = month.period().days().stream()
                .collect(toMap(day -> day, day -> month.hoursOf(day.period()).start()));
        Map<Meter, Readings.Builder> builders = new HashMap<>();
        metering.forEach((key, readings) -> {
            Integer firstHour = firstHours.get(key.day());
            if (firstHour != null) {
                builders.computeIfAbsent(key.meter(), unused -> new Readings.Builder(month.hours()))
                        .copy(readings, firstHour);
            }
        });
        builders.forEach((meter, builder) -> {
            Readings flow = builder.build();
            flows.put(meter, flow);
            flowsAtPoint
                    .computeIfAbsent(meter.point(), unused -> new ArrayList<>())
                    .add(flow);
            addMeter(meter);
        });
    }

    private void addMeter(Meter meter) {
        pointsOfContract
                .computeIfAbsent(meter.contract(), unused -> new TreeSet<>())
                .add(meter.point());
    }

    private Point point(String code) {
        return requireNonNull(points.get(code), code);
    }
}
