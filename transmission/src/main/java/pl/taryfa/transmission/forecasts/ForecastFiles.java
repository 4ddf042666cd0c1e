package pl.taryfa.transmission.forecasts;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.POINT;

import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layouts of capacity-forecasts.csv and forecast-cuts.csv. */
public final class ForecastFiles {

    private static final Column<GasDay> QUARTER = Column.required("quarter", Format.GAS_DAY);
    private static final Column<Long> FORECAST = Column.required("forecast_kwh_h", Format.WHOLE);
    private static final Column<ForecastCut.YearsAhead> YEAR =
            Column.required("year", Format.oneOf(ForecastCut.YearsAhead.class));
    private static final Column<Long> REDUCED = Column.required("reduced_kwh_h", Format.WHOLE);
    private static final Column<GasDay> PROCEDURE_ENDED = Column.required("procedure_ended", Format.GAS_DAY);

    public static final FactFile<CapacityForecast> FORECASTS = FactFile.of(
            Layout.keyedByFirst(3, "capacity-forecasts.csv", CONTRACT, POINT, QUARTER, FORECAST),
            row -> new CapacityForecast(
                    row.get(CONTRACT), row.get(POINT), row.get(QUARTER).quarter(), row.get(FORECAST)),
            CapacityForecast::quarter);

    /** The year is part of the key, so that a quarter's cut is charged once in a gas year. */
    public static final FactFile<ForecastCut> CUTS = FactFile.of(
            Layout.keyedByFirst(
                    4, "forecast-cuts.csv", CONTRACT, POINT, QUARTER, YEAR, FORECAST, REDUCED, PROCEDURE_ENDED),
            ForecastFiles::cut,
            cut -> cut.procedureEnded().period());

    private ForecastFiles() {}

    public static void checkForecasts(Table table, Network network) {
        table.checking(network.physicalExit()).checking(ForecastFiles::checkQuarter);
    }

    public static void checkCuts(Table table, Network network) {
        checkForecasts(table, network);
        table.checking(ForecastFiles::checkLower).checking(ForecastFiles::checkYear);
    }

    private static ForecastCut cut(Row row) {
        return new ForecastCut(
                row.get(CONTRACT),
                row.get(POINT),
                row.get(QUARTER).quarter(),
                row.get(YEAR),
                row.get(FORECAST),
                row.get(REDUCED),
                row.get(PROCEDURE_ENDED));
    }

    private static void checkQuarter(Row row) {
        GasDay day = row.get(QUARTER);
        if (!day.equals(day.quarter().from())) {
            row.fault(QUARTER, "forecast.not-a-quarter", day, day.quarter().from());
        }
    }

    private static void checkLower(Row row) {
        if (row.get(REDUCED) >= row.get(FORECAST)) {
            row.fault(REDUCED, "forecast.not-lower", row.get(REDUCED), row.get(FORECAST));
        }
    }

    private static void checkYear(Row row) {
        int apart = firstYear(row.get(QUARTER)) - firstYear(row.get(PROCEDURE_ENDED));
        if (apart != row.get(YEAR).years()) {
            row.warn(YEAR, "forecast.other-year", apart, row.get(YEAR).code());
        }
    }

    private static int firstYear(GasDay day) {
        return day.gasYear().from().date().getYear();
    }
}
