package pl.taryfa.common.facts;

import static pl.taryfa.common.facts.Columns.CANCELLED;
import static pl.taryfa.common.facts.Columns.TO_DAY;
import static pl.taryfa.common.facts.Columns.TO_TIME;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;

/**
 * A layout in which each row is one fact. That is all that a new kind of input needs to say: the upload, the form and
 * the store follow from it. Every such layout has the column {@code cancelled}, which withdraws a row.
 */
public final class FactFile<T> {

    private final Layout layout;
    private final Function<Row, T> reader;
    private final Function<T, GasPeriod> days;
    private final Optional<Overlaps<T>> overlaps;

    private FactFile(
            Layout layout, Function<Row, T> reader, Function<T, GasPeriod> days, Optional<Overlaps<T>> overlaps) {
        this.layout = layout;
        this.reader = reader;
        this.days = days;
        this.overlaps = overlaps;
    }

    /** A fact's days are the gas days whose billing it bears on. */
    public static <T> FactFile<T> of(Layout layout, Function<Row, T> reader, Function<T, GasPeriod> days) {
        return new FactFile<>(layout.with(CANCELLED), reader, days, Optional.empty());
    }

    /** Demands that facts about the same thing do not overlap in time, whether they are stored or new. */
    public FactFile<T> apart(Function<T, List<?>> thing, Function<T, TimeRange> time) {
        return apartInEach(fact -> List.of(thing.apply(fact)), time);
    }

    /** The same, where one fact can be about several things. */
    public FactFile<T> apartInEach(Function<T, List<List<?>>> things, Function<T, TimeRange> time) {
        return new FactFile<>(layout, reader, days, Optional.of(new Overlaps<>(things, time)));
    }

    public Layout layout() {
        return layout;
    }

    public GasPeriod days(T fact) {
        return days.apply(fact);
    }

    /** True if new rows can be checked only with the stored ones at hand. */
    public boolean needsStoredRows() {
        return overlaps.isPresent();
    }

    public FactRows read(Table table, FactRows known) {
        if (layout.columns().contains(TO_DAY)) {
            table.checking(Columns::checkDays);
        }
        if (layout.columns().contains(TO_TIME)) {
            table.checking(Columns::checkTimes);
        }
        Map<String, FactRow<T>> rows = table.byKey(this::row);
        overlaps.ifPresent(rule -> rule.check(table, rows, known.rows(this)));
        return FactRows.of(this, rows.values());
    }

    /** A stored row, from its cells in the order of the columns. */
    public FactRow<T> reread(List<String> cells) {
        return layout.reread(cells, this::row);
    }

    /** The fact in cells that passed their checks, given by column. */
    public T factOf(Map<String, String> cells) {
        return layout.reread(cells, reader);
    }

    public Comparison<FactRow<T>> comparison() {
        return Comparison.dated(layout, FactRow::cells, row -> days(row.fact()));
    }

    private FactRow<T> row(Row row) {
        return new FactRow<>(layout.keyOf(row), row.written(), reader.apply(row), row.says(CANCELLED));
    }
}
