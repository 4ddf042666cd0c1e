package pl.taryfa.transmission.transfers;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.transmission.bookings.Booking;

/** The layouts of resales.csv and conversions.csv. */
public final class TransferFiles {

    private static final Column<String> RESALE = Column.required("resale", Format.CODE);
    private static final Column<String> CONVERSION = Column.required("conversion", Format.CODE);
    private static final Column<String> BOOKING = Column.required("booking", Format.CODE);
    private static final Column<String> BUNDLED = Column.required("bundled_booking", Format.CODE);
    public static final Column<Long> CAPACITY = Column.required("capacity_kwh_h", Format.WHOLE);

    public static final FactFile<Resale> RESALES = FactFile.of(
            Layout.of("resales.csv", RESALE, BOOKING, CONTRACT, FROM_DAY, TO_DAY, CAPACITY),
            row -> new Resale(
                    row.get(RESALE), row.get(BOOKING), row.get(CONTRACT), Columns.days(row), row.get(CAPACITY)),
            Resale::period);

    public static final FactFile<Conversion> CONVERSIONS = FactFile.of(
            Layout.of("conversions.csv", CONVERSION, CONTRACT, BOOKING, BUNDLED, FROM_DAY, TO_DAY, CAPACITY),
            row -> new Conversion(
                    row.get(CONVERSION),
                    row.get(CONTRACT),
                    row.get(BOOKING),
                    row.get(BUNDLED),
                    Columns.days(row),
                    row.get(CAPACITY)),
            Conversion::period);

    private TransferFiles() {}

    public static WrittenRow written(Resale resale) {
        return new WrittenRow()
                .with(RESALE, resale.code())
                .with(BOOKING, resale.booking())
                .with(CONTRACT, resale.contract())
                .with(FROM_DAY, resale.period().from())
                .with(TO_DAY, resale.period().to())
                .with(CAPACITY, resale.capacity());
    }

    /** Sets new resales and conversions against everything that they can draw on, stored or new. */
    public static void check(
            Function<FactFile<?>, Table> tables, FactRows incoming, FactRows all, Collection<Booking> bookings) {
        if (incoming.rows(RESALES).isEmpty() && incoming.rows(CONVERSIONS).isEmpty()) {
            return;
        }
        var transfers = new Transfers(bookings, all, GasPeriod.ALWAYS);
        for (FactFile<?> file : List.of(RESALES, CONVERSIONS)) {
            for (String code : incoming.rows(file).keySet()) {
                transfers.misfitOf(code).ifPresent(misfit -> tables.apply(file).fault(code, BOOKING, misfit));
            }
        }
    }
}
