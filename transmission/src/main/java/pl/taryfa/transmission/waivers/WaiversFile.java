package pl.taryfa.transmission.waivers;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_TIME;
import static pl.taryfa.common.facts.Columns.POINT;
import static pl.taryfa.common.facts.Columns.TO_TIME;

import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layout of overrun-waivers.csv. */
public final class WaiversFile {

    private static final Column<Waiver.Ground> GROUND =
            Column.required("ground", Format.oneOf(Waiver.Ground.class, "ground"));
    private static final Column<Long> LIMIT = Column.optional("limit_kwh_h", Format.WHOLE);
    private static final Column<String> EVIDENCE = Column.required("evidence", Format.TEXT);

    public static final FactFile<Waiver> FILE = FactFile.of(
                    Layout.keyedByFirst(
                            3, "overrun-waivers.csv", CONTRACT, POINT, FROM_TIME, TO_TIME, GROUND, LIMIT, EVIDENCE),
                    WaiversFile::waiver,
                    waiver -> waiver.time().days())
            .apart(Waiver::contractAndPoint, Waiver::time);

    private WaiversFile() {}

    public static void check(Table table, Network network) {
        table.checking(network.physical())
                .checking(row -> row.allow(LIMIT, row.get(GROUND).isConsent(), GROUND));
    }

    private static Waiver waiver(Row row) {
        return new Waiver(
                row.get(CONTRACT),
                row.get(POINT),
                Columns.times(row),
                row.get(GROUND),
                row.find(LIMIT),
                row.get(EVIDENCE));
    }
}
