package pl.taryfa.regasification.restrictions;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_TIME;
import static pl.taryfa.common.facts.Columns.TO_TIME;

import java.math.BigDecimal;
import java.util.List;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;

/** The layout of lng-restrictions.csv. */
public final class RestrictionsFile {
    private static final Column<BigDecimal> ALLOWED = Column.required("allowed_mwh_h", Format.DECIMAL);
    private static final Column<Cause> CAUSE = Column.required("cause", Format.oneOf(Cause.class, "lng-cause"));
    private static final Column<String> REFUSAL = Column.optional("refusal", Format.TEXT);

    /** Two restrictions at once would credit the same capacity twice. */
    public static final FactFile<Restriction> FILE = FactFile.of(
                    Layout.keyedByFirst(
                            2, "lng-restrictions.csv", CONTRACT, FROM_TIME, TO_TIME, ALLOWED, CAUSE, REFUSAL),
                    row -> new Restriction(
                            row.get(CONTRACT), Columns.times(row), row.get(ALLOWED), row.get(CAUSE), row.find(REFUSAL)),
                    restriction -> restriction.time().days())
            .apart(restriction -> List.of(restriction.contract()), Restriction::time);

    private RestrictionsFile() {}
}
