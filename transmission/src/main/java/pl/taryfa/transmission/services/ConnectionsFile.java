package pl.taryfa.transmission.services;

import static pl.taryfa.common.facts.Columns.ANY_POINT;
import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.REFERENCE;

import java.math.BigDecimal;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layout of connections.csv. */
public final class ConnectionsFile {

    private static final Column<Connection.Kind> KIND =
            Column.required("kind", Format.oneOf(Connection.Kind.class, "connection"));
    private static final Column<GasDay> AGREED = Column.optional("agreed", Format.GAS_DAY);
    private static final Column<GasDay> COMPLETED = Column.required("completed", Format.GAS_DAY);
    private static final Column<Money> OUTLAY = Column.required("outlay_pln", Format.MONEY);

    private static final Column<BigDecimal> SHARE = Column.optional("share_percent", Format.PERCENT);

    public static final FactFile<Connection> FILE = FactFile.of(
            Layout.of("connections.csv", REFERENCE, CONTRACT, ANY_POINT, KIND, AGREED, COMPLETED, OUTLAY, SHARE),
            row -> new Connection(
                    row.get(REFERENCE),
                    row.get(CONTRACT),
                    row.find(ANY_POINT),
                    row.get(KIND),
                    row.find(AGREED),
                    row.get(COMPLETED),
                    row.get(OUTLAY),
                    row.find(SHARE)),
            connection -> connection.completed().period());

    private ConnectionsFile() {}

    public static void check(Table table, Network network) {
        table.referring(ANY_POINT, network.register())
                .checking(row -> row.expect(AGREED, row.get(KIND).isUnderAgreement(), KIND))
                .checking(row -> row.allow(SHARE, row.get(KIND).isUnderAgreement(), KIND))
                .checking(row -> Columns.checkOrder(row, AGREED, COMPLETED));
    }
}
