package pl.taryfa.transmission.offtake;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_TIME;
import static pl.taryfa.common.facts.Columns.POINT;
import static pl.taryfa.common.facts.Columns.REFERENCE;
import static pl.taryfa.common.facts.Columns.TO_TIME;

import java.math.BigDecimal;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layout of illegal-offtakes.csv. */
public final class OfftakesFile {

    private static final Column<GasDay> FOUND = Column.required("found", Format.GAS_DAY);
    private static final Column<Offtake.Method> METHOD =
            Column.required("method", Format.oneOf(Offtake.Method.class, "offtake-method"));
    private static final Column<BigDecimal> APPLIANCES = Column.optional("appliances_m3_h", Format.DECIMAL);
    private static final Column<Long> COMPARABLE = Column.optional("comparable_kwh", Format.WHOLE);
    private static final Column<Long> CAPACITY = Column.optional("capacity_kwh_h", Format.WHOLE);
    private static final Column<Long> LOWER = Column.optional("lower_kwh", Format.WHOLE);

    public static final FactFile<Offtake> FILE = FactFile.of(
                    Layout.of(
                            "illegal-offtakes.csv",
                            REFERENCE,
                            CONTRACT,
                            POINT,
                            FOUND,
                            FROM_TIME,
                            TO_TIME,
                            METHOD,
                            APPLIANCES,
                            COMPARABLE,
                            CAPACITY,
                            LOWER),
                    OfftakesFile::offtake,
                    Offtake::days)
            .apart(Offtake::contractAndPoint, Offtake::time);

    private OfftakesFile() {}

    public static void check(Table table, Network network) {
        table.checking(network.physicalExit())
                .checking(row -> row.expect(APPLIANCES, row.get(METHOD) == Offtake.Method.APPLIANCES, METHOD))
                .checking(row -> row.expect(COMPARABLE, row.get(METHOD) == Offtake.Method.COMPARABLE, METHOD))
                .checking(row -> row.expect(CAPACITY, row.get(METHOD) == Offtake.Method.CAPACITY, METHOD));
    }

    private static Offtake offtake(Row row) {
        return new Offtake(
                row.get(REFERENCE),
                row.get(CONTRACT),
                row.get(POINT),
                row.get(FOUND),
                Columns.times(row),
                row.get(METHOD),
                row.find(APPLIANCES),
                row.find(COMPARABLE),
                row.find(CAPACITY),
                row.find(LOWER));
    }
}
