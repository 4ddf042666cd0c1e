package pl.taryfa.storage.restrictions;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.FROM_TIME;
import static pl.taryfa.common.facts.Columns.TO_DAY;
import static pl.taryfa.common.facts.Columns.TO_TIME;

import java.math.BigDecimal;
import java.util.List;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.storage.tariff.Facility;

/** The layouts of storage-restrictions.csv and storage-shutdowns.csv. */
public final class RestrictionFiles {
    private static final Column<BigDecimal> INJECTION_CUT = Column.required("injection_cut_percent", Format.PERCENT);
    private static final Column<BigDecimal> WITHDRAWAL_CUT = Column.required("withdrawal_cut_percent", Format.PERCENT);
    private static final Column<Cause> CAUSE = Column.required("cause", Format.oneOf(Cause.class, "storage-cause"));
    private static final Column<Boolean> CLAIMED = Column.optional("claimed", Format.YES_OR_NO);
    private static final Column<String> REFUSAL = Column.optional("refusal", Format.TEXT);
    private static final Column<Shutdown.Season> SEASON =
            Column.required("season", Format.oneOf(Shutdown.Season.class, "shutdown-season"));

    /** Two cuts of one direction at once would credit the same capacity twice. */
    public static final FactFile<Restriction> RESTRICTIONS = FactFile.of(
                    Layout.keyedByFirst(
                            3,
                            "storage-restrictions.csv",
                            CONTRACT,
                            Facility.COLUMN,
                            FROM_TIME,
                            TO_TIME,
                            INJECTION_CUT,
                            WITHDRAWAL_CUT,
                            CAUSE,
                            CLAIMED,
                            REFUSAL),
                    RestrictionFiles::restriction,
                    restriction -> restriction.time().days())
            .apartInEach(RestrictionFiles::capacitiesCut, Restriction::time);

    public static final FactFile<Shutdown> SHUTDOWNS = FactFile.of(
                    Layout.keyedByFirst(2, "storage-shutdowns.csv", Facility.COLUMN, FROM_DAY, TO_DAY, SEASON),
                    row -> new Shutdown(row.get(Facility.COLUMN), Columns.days(row), row.get(SEASON)),
                    Shutdown::period)
            .apart(
                    shutdown -> List.of(shutdown.facility()),
                    shutdown -> shutdown.period().times());

    private RestrictionFiles() {}

    public static void read(Batch batch) {
        batch.read(RESTRICTIONS, List.of(RestrictionFiles::checkRefusal));
        batch.read(SHUTDOWNS, List.of());
    }

    private static Restriction restriction(Row row) {
        return new Restriction(
                row.get(CONTRACT),
                row.get(Facility.COLUMN),
                Columns.times(row),
                row.get(INJECTION_CUT),
                row.get(WITHDRAWAL_CUT),
                row.get(CAUSE),
                row.says(CLAIMED),
                row.find(REFUSAL));
    }

    private static void checkRefusal(Row row) {
        if (row.says(CLAIMED) && row.find(REFUSAL).isPresent()) {
            row.fault(REFUSAL, "storage-restriction.upheld-and-refused");
        }
    }

    private static List<List<?>> capacitiesCut(Restriction restriction) {
        return restriction.directionsCut().stream()
                .<List<?>>map(direction -> List.of(restriction.contract(), restriction.facility(), direction))
                .toList();
    }
}
