package pl.taryfa.transmission.sales;

import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.POINT;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.sales.Availability;
import pl.taryfa.common.sales.Block;
import pl.taryfa.common.sales.Pool;
import pl.taryfa.common.sales.Supply;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Basis;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.BookingsFile;
import pl.taryfa.transmission.transfers.TransferFiles;
import pl.taryfa.transmission.transfers.Transfers;

/** The layout of point-capacities.csv, and the limit that it sets on firm bookings. */
public final class PointCapacities {

    private static final Column<Long> CAPACITY = Column.required("technical_kwh_h", Format.WHOLE);

    public static final FactFile<Supply> FILE = Supply.file(
            Layout.keyedByFirst(2, "point-capacities.csv", POINT, FROM_DAY, TO_DAY, CAPACITY),
            row -> new Supply(
                    row.get(POINT),
                    Columns.days(row),
                    Map.of(poolAt(row.get(POINT)), BigDecimal.valueOf(row.get(CAPACITY)))));

    private PointCapacities() {}

    /** Refuses each new booking that takes its point past the technical capacity. */
    public static void checkBookings(
            Table table, Collection<Booking> bookings, Availability before, Availability after) {
        for (Booking booking : bookings) {
            after.oversold(takes(booking, booking.period()), before)
                    .ifPresent(excess -> table.fault(booking.code(), BookingsFile.CAPACITY, excess));
        }
    }

    /** Converted capacity counts twice again once its conversion is cancelled or reduced, and that too is refused. */
    public static void checkConversions(
            Table table, FactRows incoming, FactRows all, Availability before, Availability after) {
        incoming.rows(TransferFiles.CONVERSIONS).keySet().stream()
                .findFirst()
                .ifPresent(code -> after.oversold(
                                all.all(FILE).stream()
                                        .flatMap(supply -> supply.blocks().stream())
                                        .toList(),
                                before)
                        .ifPresent(excess -> table.fault(code, TransferFiles.CAPACITY, excess)));
    }

    /** Points out each new capacity that is below what is sold already. */
    public static void checkCapacities(Table table, FactRows rows, Availability after) {
        for (FactRow<Supply> row : rows.standing(FILE)) {
            after.oversold(row.fact().blocks()).ifPresent(excess -> table.warn(row.key(), CAPACITY, excess));
        }
    }

    /** Capacity that was converted counts once. */
    public static Availability availability(Collection<Booking> bookings, FactRows rows) {
        return new Availability(
                rows.all(FILE),
                new Transfers(bookings, rows, GasPeriod.ALWAYS)
                        .allotments().stream()
                                .flatMap(allotment -> takes(allotment.terms(), allotment.period()).stream())
                                .toList());
    }

    static Pool poolAt(String point) {
        return new Pool(point, Text.of("pool.capacity"), Unit.KWH_PER_HOUR);
    }

    /** A start-up takes all that it may use. */
    static List<Block> takes(Booking booking, GasPeriod days) {
        return booking.basis() == Basis.FIRM && !booking.cancelled()
                ? List.of(new Block(
                        poolAt(booking.point()), booking.timeIn(days), BigDecimal.valueOf(booking.capacity())))
                : List.of();
    }
}
