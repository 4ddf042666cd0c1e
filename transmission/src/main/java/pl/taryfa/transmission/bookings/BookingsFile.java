package pl.taryfa.transmission.bookings;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.activity.Comparison;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.transmission.points.Network;

/** The layout of bookings.csv. */
public final class BookingsFile {

    private static final Column<String> BOOKING = Column.required("booking", Cells::code);
    private static final Column<String> CONTRACT = Column.required("contract", Cells::code);
    private static final Column<String> POINT = Column.required("point", Cells::code);
    private static final Column<Product> PRODUCT = Column.required("product", Cells.oneOf(Product.class));
    private static final Column<Basis> BASIS = Column.required("basis", Cells.oneOf(Basis.class));
    private static final Column<GasDay> FROM = Column.required("from", Cells::gasDay);
    private static final Column<GasDay> TO = Column.required("to", Cells::gasDay);
    private static final Column<Long> FIRST_HOUR = Column.optional("first_hour", Cells::whole);
    private static final Column<Long> CAPACITY = Column.required("capacity_kwh_h", Cells::whole);
    private static final Column<Long> MINIMUM = Column.optional("min_kwh_h", Cells::whole);
    private static final Column<BigDecimal> PREMIUM = Column.optional("premium_gr", Cells::decimal);
    private static final Column<Boolean> REDUCTION = Column.optional("pressure_reduction", Cells::yesOrNo);
    private static final Column<Boolean> OVER_NOMINATION = Column.optional("over_nomination", Cells::yesOrNo);
    private static final Column<Boolean> CANCELLED = Column.optional("cancelled", Cells::yesOrNo);

    public static final Layout LAYOUT = Layout.of(
            "bookings.csv",
            BOOKING,
            CONTRACT,
            POINT,
            PRODUCT,
            BASIS,
            FROM,
            TO,
            FIRST_HOUR,
            CAPACITY,
            MINIMUM,
            PREMIUM,
            REDUCTION,
            OVER_NOMINATION,
            CANCELLED);

    public static final Comparison<Booking> COMPARISON = new Comparison<>(LAYOUT, BookingsFile::written);

    private BookingsFile() {}

    public static Map<String, Booking> read(Table table, Register contracts, Network network) {
        return table.referring(CONTRACT, contracts)
                .referring(POINT, network.register())
                .checking(BookingsFile::checkTerm)
                .checking(BookingsFile::checkFirstHour)
                .checking(BookingsFile::checkMinimum)
                .checking(BookingsFile::checkOverNomination)
                .checking(row -> checkFit(row, network))
                .byCode(BOOKING, BookingsFile::booking);
    }

    private static Booking booking(Row row) {
        return new Booking(
                row.get(BOOKING),
                row.get(CONTRACT),
                row.get(POINT),
                row.get(PRODUCT),
                row.get(BASIS),
                new GasPeriod(row.get(FROM), row.get(TO)),
                Math.toIntExact(row.find(FIRST_HOUR).orElse(1L)),
                row.get(CAPACITY),
                row.find(MINIMUM),
                row.find(PREMIUM).orElse(BigDecimal.ZERO),
                row.says(REDUCTION),
                row.says(OVER_NOMINATION),
                row.says(CANCELLED));
    }

    private static WrittenRow written(Booking booking) {
        return new WrittenRow()
                .with(CONTRACT, booking.contract())
                .with(POINT, booking.point())
                .with(PRODUCT, booking.product())
                .with(BASIS, booking.basis())
                .with(FROM, booking.period().from())
                .with(TO, booking.period().to())
                .with(FIRST_HOUR, (long) booking.firstHour())
                .with(CAPACITY, booking.capacity())
                .with(MINIMUM, booking.minimum())
                .with(PREMIUM, booking.premium())
                .with(REDUCTION, booking.pressureReduction())
                .with(OVER_NOMINATION, booking.overNomination())
                .with(CANCELLED, booking.cancelled());
    }

    /** A booking may cover part of its term. Only yearly capacity, which is sold years ahead, may run past it. */
    private static void checkTerm(Row row) {
        GasDay from = row.get(FROM);
        GasDay to = row.get(TO);
        if (from.isAfter(to)) {
            row.fault(TO, "cell.ends-before-start", to, from);
            return;
        }
        Product product = row.get(PRODUCT);
        product.termAround(from).filter(term -> !term.contains(to)).ifPresent(term -> {
            if (product == Product.YEARLY) {
                row.warn(TO, "booking.past-gas-year", term.to());
            } else {
                row.fault(TO, "booking.past-term", from, term.to());
            }
        });
    }

    private static void checkFirstHour(Row row) {
        boolean withinDay = row.get(PRODUCT) == Product.WITHIN_DAY;
        Optional<Long> hour = row.find(FIRST_HOUR);
        GasDay day = row.get(FROM);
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
                .flatMap(point -> Booking.misfit(row.get(BOOKING), row.says(REDUCTION), point))
                .ifPresent(misfit -> row.fault(POINT, misfit));
    }
}
