package pl.taryfa.common.lapses;

import java.util.List;
import java.util.function.Consumer;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Row;

/** The columns that say when a lapse was: the day of the event or, for a delay, its first and last day. */
public final class LapseDays {
    public static final Column<GasDay> DATE = Column.required("date", Format.GAS_DAY);
    public static final Column<GasDay> UNTIL = Column.optional("until", Format.GAS_DAY);

    private LapseDays() {}

    public static GasPeriod of(Row row) {
        return new GasPeriod(row.get(DATE), row.find(UNTIL).orElse(row.get(DATE)));
    }

    public static List<Consumer<Row>> checks(Column<? extends LapseKind> kind) {
        return List.of(
                row -> row.expect(UNTIL, row.get(kind).isPaidByTheDay(), kind),
                row -> Columns.checkOrder(row, DATE, UNTIL));
    }
}
