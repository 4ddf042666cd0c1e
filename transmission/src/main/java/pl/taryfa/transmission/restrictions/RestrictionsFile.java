package pl.taryfa.transmission.restrictions;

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

/** The layout of restrictions.csv. */
public final class RestrictionsFile {

    private static final Column<Long> ALLOWED = Column.required("allowed_kwh_h", Format.WHOLE);
    private static final Column<Cause> CAUSE = Column.required("cause", Format.oneOf(Cause.class, "cause"));
    private static final Column<Boolean> NOTIFIED = Column.required("notified", Format.YES_OR_NO);
    private static final Column<Exclusion> EXCLUSION =
            Column.optional("exclusion", Format.oneOf(Exclusion.class, "exclusion"));
    private static final Column<String> REASON = Column.optional("reason", Format.TEXT);

    /** Two restrictions at once would credit the same capacity twice, or charge the same flow twice. */
    public static final FactFile<Restriction> FILE = FactFile.of(
                    Layout.keyedByFirst(
                            3,
                            "restrictions.csv",
                            CONTRACT,
                            POINT,
                            FROM_TIME,
                            TO_TIME,
                            ALLOWED,
                            CAUSE,
                            NOTIFIED,
                            EXCLUSION,
                            REASON),
                    RestrictionsFile::restriction,
                    restriction -> restriction.time().days())
            .apart(Restriction::contractAndPoint, Restriction::time);

    private RestrictionsFile() {}

    public static void check(Table table, Network network) {
        table.checking(network.physical()).checking(RestrictionsFile::checkExclusion);
    }

    private static Restriction restriction(Row row) {
        return new Restriction(
                row.get(CONTRACT),
                row.get(POINT),
                Columns.times(row),
                row.get(ALLOWED),
                row.get(CAUSE),
                row.get(NOTIFIED),
                row.find(EXCLUSION),
                row.find(REASON));
    }

    private static void checkExclusion(Row row) {
        row.find(EXCLUSION).ifPresent(exclusion -> {
            row.expect(REASON, true, EXCLUSION);
            if (!exclusion.appliesTo(row.get(CAUSE))) {
                row.fault(
                        EXCLUSION,
                        "restriction.exclusion-misfit",
                        exclusion.code(),
                        row.get(CAUSE).code());
            }
        });
    }
}
