package pl.taryfa.transmission.sales;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.sales.Availability;
import pl.taryfa.common.sales.Catalogue;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Enquiry;
import pl.taryfa.common.sales.Planner;
import pl.taryfa.common.sales.Site;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.BookingsFile;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointsFile;
import pl.taryfa.transmission.transfers.Allotment;
import pl.taryfa.transmission.transfers.Resale;
import pl.taryfa.transmission.transfers.TransferFiles;
import pl.taryfa.transmission.transfers.Transfers;

/** Capacity at the physical points. */
public final class TransmissionCatalogue implements Catalogue {

    private final Map<String, Point> points;
    private final Collection<Booking> bookings;
    private final FactRows rows;
    private final TariffSchedule tariffs;
    private final Transfers transfers;
    private final BookingDeals deals;

    public TransmissionCatalogue(
            Map<String, Point> points, Collection<Booking> bookings, FactRows rows, TariffSchedule tariffs) {
        this.points = points;
        this.bookings = bookings;
        this.rows = rows;
        this.tariffs = tariffs;
        this.transfers = new Transfers(bookings, rows, GasPeriod.ALWAYS);
        this.deals = new BookingDeals(tariffs);
    }

    @Override
    public Optional<Deal> ask(Enquiry enquiry) {
        var form = new BookingForm(enquiry);
        Point point = enquiry.isPublic() ? form.typicalPoint(tariffs) : form.point(pointsFor(enquiry.contract()));
        return form.bookingAt(point).map(booking -> deals.of(booking, point));
    }

    @Override
    public Deal deal(Layout layout, Map<String, String> cells) {
        if (layout.equals(BookingsFile.LAYOUT)) {
            Booking booking = BookingsFile.reread(cells);
            return deals.of(booking, point(booking.point()));
        }
        return resold(TransferFiles.RESALES.factOf(cells));
    }

    @Override
    public List<Deal> held() {
        return transfers.allotments().stream()
                .map(allotment -> deals.of(allotment, point(allotment.terms().point())))
                .toList();
    }

    @Override
    public Availability availability() {
        return PointCapacities.availability(bookings, rows);
    }

    @Override
    public List<Site> sites() {

        return points.values().stream()
                .sorted(comparing(Point::code))
                .map(point -> new Site(
                        point.place(),
                        Text.of("point-kind." + point.kind().code()),
                        point.isPhysical() ? List.of(PointCapacities.poolAt(point.code())) : List.of(),
                        Optional.of(new LaidOut(PointsFile.LAYOUT, PointsFile.written(point))),
                        PointCapacities.FILE,
                        new WrittenRow().with(Columns.POINT, point.code()),
                        Site.suppliesOf(point.place(), PointCapacities.FILE, rows)))
                .toList();
    }

    @Override
    public boolean canResell(Deal held) {
        return transfers
                .source(held.code())
                .filter(source -> !source.terms().isStartUp() && source.terms().product() != Product.WITHIN_DAY)
                .isPresent();
    }

    @Override
    public Optional<Deal> askResale(Deal held, Enquiry enquiry) {
        GasPeriod days = enquiry.daysWithin(held.period());
        return enquiry.amount(BookingsFile.CAPACITY, BookingsFile.LAYOUT.labelOf(BookingsFile.CAPACITY))
                .filter(capacity -> enquiry.isAnswered())
                .map(capacity -> resold(new Resale(Deal.UNNUMBERED, held.code(), enquiry.contract(), days, capacity)));
    }

    @Override
    public Optional<Planner> planner() {
        return Optional.of(new BookingPlanner(points, bookings, tariffs));
    }

    private Deal resold(Resale resale) {
        Allotment source = transfers
                .source(resale.booking())
                .orElseThrow(() -> new Refusal("resale.source-gone", resale.booking()));
        return deals.resold(source, resale, point(source.terms().point()));
    }

    /** Those that the contract has used come first. */
    private List<Point> pointsFor(String contract) {
        Set<String> used = bookings.stream()
                .filter(booking -> booking.contract().equals(contract))
                .map(Booking::point)
                .collect(toSet());
        return points.values().stream()
                .filter(Point::isPhysical)
                .sorted(comparing((Point point) -> !used.contains(point.code())).thenComparing(Point::code))
                .toList();
    }

    private Point point(String code) {
        return requireNonNull(points.get(code), code);
    }
}
