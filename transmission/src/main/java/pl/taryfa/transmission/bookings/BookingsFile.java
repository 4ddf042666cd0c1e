package pl.taryfa.transmission.bookings;

import static java.util.Comparator.comparing;
import static pl.taryfa.common.facts.Columns.CANCELLED;
import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.POINT;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.Comparison;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.Network;
import pl.taryfa.transmission.points.Point;

/** The layout of bookings.csv. */
public final class BookingsFile {

    public static final Column<String> BOOKING = Column.required("booking", Format.CODE);
    public static final Column<Product> PRODUCT = Column.required("product", Format.oneOf(Product.class, "product"));
    public static final Column<Basis> BASIS = Column.required("basis", Format.oneOf(Basis.class, "basis"));
    public static final Column<Long> FIRST_HOUR = Column.optional("first_hour", Format.WHOLE);
    public static final Column<Long> CAPACITY = Column.required("capacity_kwh_h", Format.WHOLE);
    public static final Column<Long> MINIMUM = Column.optional("min_kwh_h", Format.WHOLE);
    public static final Column<BigDecimal> PREMIUM = Column.optional("premium_gr", Format.SMALL);
    public static final Column<Boolean> REDUCTION = Column.optional("pressure_reduction", Format.YES_OR_NO);
    private static final Column<Boolean> OVER_NOMINATION = Column.optional("over_nomination", Format.YES_OR_NO);

    public static final Layout LAYOUT = Layout.of(
            "bookings.csv",
            BOOKING,
            CONTRACT,
            POINT,
            PRODUCT,
            BASIS,
            FROM_DAY,
            TO_DAY,
            FIRST_HOUR,
            CAPACITY,
            MINIMUM,
            PREMIUM,
            REDUCTION,
            OVER_NOMINATION,
            CANCELLED);

    public static final Comparison<Booking> COMPARISON =
            Comparison.dated(LAYOUT, BookingsFile::written, Booking::period);

    private BookingsFile() {}

    public static Map<String, Booking> read(Table table, Register contracts, Network network) {
        return table.referring(CONTRACT, contracts)
                .referring(POINT, network.register())
                .checking(Columns::checkDays)
                .checking(BookingsFile::checkTerm)
                .checking(BookingsFile::checkFirstHour)
                .checking(BookingsFile::checkMinimum)
                .checking(BookingsFile::checkOverNomination)
                .checking(row -> checkFit(row, network))
                .byKey(BookingsFile::booking);
    }

    /** Refuses each changed point at which a booking, which fitted it before, could not be made. */
    public static void checkPoints(
            Table table, Map<String, Point> before, Map<String, Point> changed, Collection<Booking> bookings) {
        Map<String, Text> misfits = new TreeMap<>();
        bookings.stream()
                .filter(booking -> !booking.cancelled()
                        && booking.misfitAmong(changed).isPresent()
                        && booking.misfitAmong(before).isEmpty())
                .sorted(comparing(Booking::code))
                .forEach(booking -> misfits.putIfAbsent(
                        booking.point(),
                        Text.of("point.has-booking", booking.code(), booking.contract(), booking.period())));
        misfits.forEach((point, cause) -> table.fault(point, POINT, cause));
    }

    public static Booking reread(Map<String, String> cells) {
        return LAYOUT.reread(cells, BookingsFile::booking);
    }

    private static Booking booking(Row row) {
        return new Booking(
                row.get(BOOKING),
                row.get(CONTRACT),
                row.get(POINT),
                row.get(PRODUCT),
                row.get(BASIS),
                Columns.days(row),
                Math.toIntExact(row.find(FIRST_HOUR).orElse(1L)),
                row.get(CAPACITY),
                row.find(MINIMUM),
                row.find(PREMIUM).orElse(BigDecimal.ZERO),
                row.says(REDUCTION),
                row.says(OVER_NOMINATION),
                row.says(CANCELLED));
    }

    public static WrittenRow written(Booking booking) {
        return new WrittenRow()
                .with(BOOKING, booking.code())
                .with(CONTRACT, booking.contract())
                .with(POINT, booking.point())
                .with(PRODUCT, booking.product())
                .with(BASIS, booking.basis())
                .with(FROM_DAY, booking.period().from())
                .with(TO_DAY, booking.period().to())
                .with(
                        FIRST_HOUR,
                        Optional.of((long) booking.firstHour()).filter(hour -> booking.product() == Product.WITHIN_DAY))
                .with(CAPACITY, booking.capacity())
                .with(MINIMUM, booking.minimum())
                .with(PREMIUM, booking.premium())
                .with(REDUCTION, booking.pressureReduction())
                .with(OVER_NOMINATION, booking.overNomination())
                .with(CANCELLED, booking.cancelled());
    }

    /** A booking may cover part of its term. Only yearly capacity, which is sold years ahead, may run past it. */
    private static void checkTerm(Row row) {
        GasDay from = row.get(FROM_DAY);
        GasDay to = row.get(TO_DAY);
        if (from.isAfter(to)) {

            return;
        }
        Product product = row.get(PRODUCT);
        product.termAround(from).filter(term -> !term.contains(to)).ifPresent(term -> {
            if (product == Product.YEARLY) {
                row.warn(TO_DAY, "booking.past-gas-year", term.to());
            } else {
                row.fault(TO_DAY, "booking.past-term", from, term.to());
            }
        });
    }

    private static void checkFirstHour(Row row) {
        boolean withinDay = row.get(PRODUCT) == Product.WITHIN_DAY;
        Optional<Long> hour = row.find(FIRST_HOUR);
        GasDay day = row.get(FROM_DAY);
        if (withinDay != hour.isPresent()) {
            row.fault(FIRST_HOUR, withinDay ? "booking.first-hour-missing" : "booking.first-hour-unwanted");
        } else if (withinDay && (hour.get() < 1 || hour.get() > day.hours())) {
            row.fault(FIRST_HOUR, "metering.no-such-hour", day, day.hours(), hour.get());
        }
    }

    private static void checkMinimum(Row row) {
        boolean startUp = row.get(PRODUCT) == Product.START_UP;
        Optional<Long> minimum = row.find(MINIMUM);
        if (startUp != minimum.isPresent()) {
            row.fault(MINIMUM, startUp ? "booking.minimum-missing" : "booking.minimum-unwanted");
        } else if (startUp && minimum.get() > row.get(CAPACITY)) {
            row.fault(MINIMUM, "booking.minimum-above-maximum", minimum.get(), row.get(CAPACITY));
        }
    }

    private static void checkOverNomination(Row row) {
        if (row.says(OVER_NOMINATION) && !row.get(PRODUCT).lastsOneDayAtMost()) {
            row.fault(OVER_NOMINATION, "booking.over-nomination-unwanted");
        }
    }

    private static void checkFit(Row row, Network network) {
        network.find(row.get(POINT))
                .filter(point -> !row.says(CANCELLED))
                .flatMap(point -> Booking.misfit(row.get(BOOKING), row.says(REDUCTION), point))
                .ifPresent(misfit -> row.fault(POINT, misfit));
    }
}
