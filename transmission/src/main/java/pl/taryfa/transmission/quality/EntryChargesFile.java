package pl.taryfa.transmission.quality;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.POINT;
import static pl.taryfa.common.facts.Columns.REFERENCE;

import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layout of entry-charges.csv. */
public final class EntryChargesFile {

    private static final Column<EntryCharge.Kind> KIND =
            Column.required("kind", Format.oneOf(EntryCharge.Kind.class, "entry-charge"));
    private static final Column<Money> AMOUNT = Column.required("amount_pln", Format.MONEY);
    private static final Column<String> BASIS = Column.required("basis", Format.TEXT);

    public static final FactFile<EntryCharge> FILE = FactFile.of(
            Layout.of("entry-charges.csv", REFERENCE, CONTRACT, POINT, GAS_DAY, KIND, AMOUNT, BASIS),
            row -> new EntryCharge(
                    row.get(REFERENCE),
                    row.get(CONTRACT),
                    row.get(POINT),
                    row.get(GAS_DAY),
                    row.get(KIND),
                    row.get(AMOUNT),
                    row.get(BASIS)),
            charge -> charge.day().period());

    private EntryChargesFile() {}

    public static void check(Table table, Network network) {
        table.checking(network.physicalEntry());
    }
}
