package pl.taryfa.transmission.services;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.REFERENCE;

import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;

/** The layout of service-credits.csv. */
public final class LapsesFile {

    private static final Column<Lapse.Kind> KIND = Column.required("kind", Format.oneOf(Lapse.Kind.class, "lapse"));
    private static final Column<GasDay> DATE = Column.required("date", Format.GAS_DAY);
    private static final Column<GasDay> UNTIL = Column.optional("until", Format.GAS_DAY);

    public static final FactFile<Lapse> FILE = FactFile.of(
            Layout.of("service-credits.csv", REFERENCE, CONTRACT, KIND, DATE, UNTIL),
            row -> new Lapse(
                    row.get(REFERENCE),
                    row.get(CONTRACT),
                    row.get(KIND),
                    new GasPeriod(row.get(DATE), row.find(UNTIL).orElse(row.get(DATE)))),
            Lapse::days);

    private LapsesFile() {}

    public static void check(Table table) {
        table.checking(row -> row.expect(UNTIL, row.get(KIND).isPaidByTheDay(), KIND))
                .checking(row -> Columns.checkOrder(row, DATE, UNTIL));
    }
}
