package pl.taryfa.common.facts;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Row;

/** The columns that many layouts share. */
public final class Columns {

    public static final Column<String> CONTRACT = Column.required("contract", Format.CODE);
    public static final Column<String> POINT = Column.required("point", Format.CODE);
    public static final Column<String> ANY_POINT = Column.optional("point", Format.CODE);
    public static final Column<String> REFERENCE = Column.required("reference", Format.CODE);
    public static final Column<String> ORDER = Column.required("order", Format.CODE);
    public static final Column<Long> HOUR = Column.required("hour", Format.WHOLE);
    public static final Column<GasDay> GAS_DAY = Column.required("gas_day", Format.GAS_DAY);
    public static final Column<GasMonth> MONTH = Column.required("month", Format.MONTH);
    public static final Column<GasDay> FROM_DAY = Column.required("from", Format.GAS_DAY);
    public static final Column<GasDay> TO_DAY = Column.required("to", Format.GAS_DAY);
    public static final Column<ClockTime> FROM_TIME = Column.required("from", Format.TIME);
    public static final Column<ClockTime> TO_TIME = Column.required("to", Format.TIME);
    public static final Column<Boolean> CANCELLED = Column.optional("cancelled", Format.YES_OR_NO);

    private Columns() {}

    public static GasPeriod days(Row row) {
        return new GasPeriod(row.get(FROM_DAY), row.get(TO_DAY));
    }

    public static TimeRange times(Row row) {
        return new TimeRange(row.get(FROM_TIME), row.get(TO_TIME));
    }

    public static void checkDays(Row row) {
        checkOrder(row, FROM_DAY, TO_DAY);
    }

    /** Demands that one day is not before another, if the row has both. */
    public static void checkOrder(Row row, Column<GasDay> first, Column<GasDay> last) {
        Optional<GasDay> start = row.find(first);
        Optional<GasDay> end = row.find(last);
        if (start.isPresent() && end.isPresent() && start.get().isAfter(end.get())) {
            row.fault(last, "cell.ends-before-start", end.get(), start.get());
        }
    }

    /** Demands that a row which has one column has another too. */
    public static void checkTogether(Row row, Column<?> given, Column<?> needed) {
        if (row.find(given).isPresent() && row.find(needed).isEmpty()) {
            row.fault(needed, "cell.needed-with", given.name());
        }
    }

    /** Demands a value in at least one of some optional columns. */
    public static void checkAny(Row row, List<? extends Column<?>> columns) {
        if (columns.stream().allMatch(column -> row.find(column).isEmpty())) {
            row.fault(
                    columns.get(0),
                    "cell.one-needed",
                    columns.stream().map(Column::name).collect(joining(", ")));
        }
    }

    /** Demands that a step does not come before the one that it follows, if the row has both. */
    public static void checkSequence(Row row, Column<LocalDate> earlier, Column<LocalDate> later) {
        Optional<LocalDate> first = row.find(earlier);
        row.find(later)
                .filter(date -> first.filter(date::isBefore).isPresent())
                .ifPresent(date -> row.fault(later, "cell.out-of-sequence", date, earlier.name(), first.orElseThrow()));
    }

    /** Demands that the row's hour is among those of its gas day. */
    public static void checkHour(Row row, int hours) {
        long hour = row.get(HOUR);
        if (hour < 1 || hour > hours) {
            row.fault(HOUR, "metering.no-such-hour", row.get(GAS_DAY), hours, hour);
        }
    }

    static void checkTimes(Row row) {
        if (!row.get(FROM_TIME).isBefore(row.get(TO_TIME))) {
            row.fault(TO_TIME, "cell.time-not-after-start", row.get(TO_TIME), row.get(FROM_TIME));
        }
    }
}
