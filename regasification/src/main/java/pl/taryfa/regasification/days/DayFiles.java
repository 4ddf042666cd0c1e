package pl.taryfa.regasification.days;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.REFERENCE;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.util.List;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.regasification.orders.OrderFiles;

/** The layouts of lng-days.csv, lng-loadings.csv and lng-estimates.csv. */
public final class DayFiles {
    private static final Column<Long> SEND_OUT = Column.required("sendout_kwh", Format.WHOLE);
    private static final Column<Long> UNLOADED = Column.optional("unloaded_kwh", Format.WHOLE);
    private static final Column<Long> STOCK = Column.optional("stock_kwh", Format.WHOLE);
    private static final Column<Long> LEAST = Column.optional("programme_min_kwh", Format.WHOLE);
    private static final Column<Long> MOST = Column.optional("programme_max_kwh", Format.WHOLE);
    private static final Column<Long> KWH = Column.required("kwh", Format.WHOLE);
    private static final Column<GasDay> COMPARABLE_FROM = Column.required("comparable_from", Format.GAS_DAY);
    private static final Column<GasDay> COMPARABLE_TO = Column.required("comparable_to", Format.GAS_DAY);
    private static final Column<String> REASON = Column.required("reason", Format.TEXT);

    public static final FactFile<TerminalDay> DAYS = FactFile.of(
            Layout.keyedByFirst(2, "lng-days.csv", CONTRACT, GAS_DAY, SEND_OUT, UNLOADED, STOCK, LEAST, MOST),
            DayFiles::day,
            day -> day.day().period());

    public static final FactFile<Loading> LOADINGS = FactFile.of(
            Layout.of("lng-loadings.csv", REFERENCE, CONTRACT, GAS_DAY, OrderFiles.SERVICE, KWH),
            row -> new Loading(
                    row.get(REFERENCE), row.get(CONTRACT), row.get(GAS_DAY), row.get(OrderFiles.SERVICE), row.get(KWH)),
            loading -> loading.day().period());

    public static final FactFile<Estimate> ESTIMATES = FactFile.of(
                    Layout.keyedByFirst(
                            2, "lng-estimates.csv", CONTRACT, FROM_DAY, TO_DAY, COMPARABLE_FROM, COMPARABLE_TO, REASON),
                    DayFiles::estimate,
                    Estimate::period)
            .apart(
                    estimate -> List.of(estimate.contract()),
                    estimate -> estimate.period().times());

    private DayFiles() {}

    public static void read(Batch batch) {
        batch.read(DAYS, List.of(DayFiles::checkBand));
        batch.read(LOADINGS, List.of(DayFiles::checkService));
        batch.read(ESTIMATES, List.of(row -> Columns.checkOrder(row, COMPARABLE_FROM, COMPARABLE_TO)));
        if (batch.isSound()) {
            FactRows rows = batch.all();
            batch.refuse(
                    ESTIMATES, COMPARABLE_FROM, estimate -> new SendOut(rows, estimate.contract()).flawIn(estimate));
        }
    }

    private static TerminalDay day(Row row) {
        return new TerminalDay(
                row.get(CONTRACT),
                row.get(GAS_DAY),
                row.get(SEND_OUT),
                row.find(UNLOADED).orElse(0L),
                row.find(STOCK),
                row.find(LEAST),
                row.find(MOST));
    }

    private static Estimate estimate(Row row) {
        return new Estimate(
                row.get(CONTRACT),
                Columns.days(row),
                new GasPeriod(row.get(COMPARABLE_FROM), row.get(COMPARABLE_TO)),
                row.get(REASON));
    }

    private static void checkBand(Row row) {
        row.find(MOST)
                .ifPresent(most -> row.find(LEAST)
                        .filter(least -> least > most)
                        .ifPresent(least -> row.fault(LEAST, "lng-day.band-reversed", least, most)));
    }

    private static void checkService(Row row) {
        if (!row.get(OrderFiles.SERVICE).isLoading()) {
            row.fault(OrderFiles.SERVICE, "lng-loading.not-a-loading");
        }
    }
}
