package pl.taryfa.transmission.services;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.REFERENCE;

import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.lapses.LapseDays;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;

/** The layout of service-credits.csv. */
public final class LapsesFile {

    private static final Column<Lapse.Kind> KIND = Column.required("kind", Format.oneOf(Lapse.Kind.class, "lapse"));

    public static final FactFile<Lapse> FILE = FactFile.of(
            Layout.of("service-credits.csv", REFERENCE, CONTRACT, KIND, LapseDays.DATE, LapseDays.UNTIL),
            row -> new Lapse(row.get(REFERENCE), row.get(CONTRACT), row.get(KIND), LapseDays.of(row)),
            Lapse::days);

    private LapsesFile() {}

    public static void check(Table table) {
        LapseDays.checks(KIND).forEach(table::checking);
    }
}
