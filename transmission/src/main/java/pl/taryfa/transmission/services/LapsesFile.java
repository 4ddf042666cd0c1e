package pl.taryfa.transmission.services;

import static pl.taryfa.common.facts.Columns.CONTRACT;

import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;

/** The layout of service-credits.csv. */
public final class LapsesFile {

    private static final Column<String> CODE = Column.required("reference", Format.CODE);
    private static final Column<Lapse.Kind> KIND = Column.required("kind", Format.oneOf(Lapse.Kind.class, "lapse"));
    private static final Column<GasDay> DATE = Column.required("date", Format.GAS_DAY);
    private static final Column<GasDay> UNTIL = Column.optional("until", Format.GAS_DAY);

    public static final FactFile<Lapse> FILE = FactFile.of(
            Layout.of("service-credits.csv", CODE, CONTRACT, KIND, DATE, UNTIL),
            row -> new Lapse(
                    row.get(CODE),
                    row.get(CONTRACT),
                    row.get(KIND),
                    new GasPeriod(row.get(DATE), row.find(UNTIL).orElse(row.get(DATE)))),
            Lapse::days);

    private LapsesFile() {}

    public static void check(Table table) {
        table.checking(row -> row.expect(UNTIL, row.get(KIND).isPaidByTheDay(), KIND))
                .checking(row -> row.find(UNTIL)
                        .filter(until -> row.get(DATE).isAfter(until))
                        .ifPresent(until -> row.fault(UNTIL, "cell.ends-before-start", until, row.get(DATE))));
    }
}
