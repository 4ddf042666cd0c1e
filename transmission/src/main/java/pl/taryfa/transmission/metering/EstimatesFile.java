package pl.taryfa.transmission.metering;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_TIME;
import static pl.taryfa.common.facts.Columns.POINT;
import static pl.taryfa.common.facts.Columns.TO_TIME;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layout of estimates.csv. */
public final class EstimatesFile {

    private static final Column<Estimate.Method> METHOD =
            Column.required("method", Format.oneOf(Estimate.Method.class, "estimate-method"));
    private static final Column<ClockTime> COMPARABLE_FROM = Column.optional("comparable_from", Format.TIME);
    private static final Column<BigDecimal> ADJUSTMENT = Column.optional("adjustment_percent", Format.ANY_PERCENT);
    private static final Column<String> REASON = Column.required("reason", Format.TEXT);

    private static final BigDecimal UNADJUSTED = BigDecimal.valueOf(100);
    private static final BigDecimal LARGEST_ADJUSTMENT = BigDecimal.valueOf(1000);

    public static final FactFile<Estimate> FILE = FactFile.of(
                    Layout.keyedByFirst(
                            3,
                            "estimates.csv",
                            CONTRACT,
                            POINT,
                            FROM_TIME,
                            TO_TIME,
                            METHOD,
                            COMPARABLE_FROM,
                            ADJUSTMENT,
                            REASON),
                    EstimatesFile::estimate,
                    estimate -> estimate.time().days())
            .apart(Estimate::contractAndPoint, Estimate::time);

    private EstimatesFile() {}

    public static void check(Table table, Network network) {
        table.checking(network.physical()).checking(EstimatesFile::checkMethod);
        Stream.of(FROM_TIME, TO_TIME, COMPARABLE_FROM)
                .forEach(column -> table.checking(row -> checkFullHour(row, column)));
    }

    private static Estimate estimate(Row row) {
        return new Estimate(
                row.get(CONTRACT),
                row.get(POINT),
                Columns.times(row),
                row.get(METHOD),
                row.find(COMPARABLE_FROM),
                row.find(ADJUSTMENT).orElse(UNADJUSTED),
                row.get(REASON));
    }

    private static void checkMethod(Row row) {
        boolean comparable = row.get(METHOD) == Estimate.Method.COMPARABLE;
        row.expect(COMPARABLE_FROM, comparable, METHOD);
        row.allow(ADJUSTMENT, comparable, METHOD);
        row.find(ADJUSTMENT)
                .filter(percent -> percent.compareTo(LARGEST_ADJUSTMENT) > 0)
                .ifPresent(percent -> row.fault(ADJUSTMENT, "cell.above", percent, LARGEST_ADJUSTMENT));
    }

    private static void checkFullHour(Row row, Column<ClockTime> column) {
        row.find(column)
                .filter(time -> !time.instant().equals(time.instant().truncatedTo(ChronoUnit.HOURS)))
                .ifPresent(time -> row.fault(column, "metering.not-a-full-hour", time));
    }
}
