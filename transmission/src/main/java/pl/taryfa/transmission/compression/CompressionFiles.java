package pl.taryfa.transmission.compression;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.MONTH;
import static pl.taryfa.common.facts.Columns.POINT;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layouts of compression.csv and compressor-fuel.csv. */
public final class CompressionFiles {

    private static final Column<Long> BURNT = Column.required("station_fuel_kwh", Format.WHOLE);
    private static final Column<Long> WORK = Column.required("work_kwh", Format.WHOLE);
    private static final Column<Long> ALL_WORK = Column.required("station_work_kwh", Format.WHOLE);
    private static final Column<Area> GAS = Column.optional("fuel_gas", Format.oneOf(Area.class));

    public static final FactFile<CompressionTerm> TERMS = FactFile.of(
                    Layout.keyedByFirst(3, "compression.csv", CONTRACT, POINT, FROM_DAY, TO_DAY),
                    row -> new CompressionTerm(row.get(CONTRACT), row.get(POINT), Columns.days(row)),
                    CompressionTerm::period)
            .apart(CompressionTerm::contractAndPoint, term -> term.period().times());

    public static final FactFile<CompressorFuel> FUEL = FactFile.of(
            Layout.keyedByFirst(3, "compressor-fuel.csv", CONTRACT, POINT, MONTH, BURNT, WORK, ALL_WORK, GAS),
            row -> new CompressorFuel(
                    row.get(CONTRACT),
                    row.get(POINT),
                    row.get(MONTH),
                    row.get(BURNT),
                    row.get(WORK),
                    row.get(ALL_WORK),
                    row.find(GAS)),
            fuel -> fuel.month().period());

    private CompressionFiles() {}

    public static void checkFuel(Table table, Network network) {
        table.checking(network.physicalEntry()).checking(row -> {
            if (row.get(WORK) > row.get(ALL_WORK)) {
                row.fault(WORK, "cell.above", row.get(WORK), row.get(ALL_WORK));
            }
        });
    }
}
