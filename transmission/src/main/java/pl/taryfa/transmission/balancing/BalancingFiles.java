package pl.taryfa.transmission.balancing;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.POINT;

import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;

/** The layouts of allocations.csv, forecasts.csv and measurements.csv. */
public final class BalancingFiles {

    private static final Column<Long> FINAL = Column.required("final_kwh", Format.WHOLE);
    private static final Column<Long> NOMINATED = Column.optional("nominated_kwh", Format.WHOLE);
    private static final Column<Long> ESTIMATED = Column.optional("operational_kwh", Format.WHOLE);
    private static final Column<Long> OPERATIONAL = Column.required("operational_kwh", Format.WHOLE);
    private static final Column<Long> FORECAST = Column.required("forecast_kwh", Format.WHOLE);
    private static final Column<Long> MEASURED = Column.required("measured_kwh", Format.WHOLE);

    public static final FactFile<Allocation> ALLOCATIONS = FactFile.of(
            Layout.keyedByFirst(3, "allocations.csv", CONTRACT, POINT, GAS_DAY, FINAL, NOMINATED, ESTIMATED),
            row -> new Allocation(
                    row.get(CONTRACT),
                    row.get(POINT),
                    row.get(GAS_DAY),
                    row.get(FINAL),
                    row.find(NOMINATED),
                    row.find(ESTIMATED)),
            allocation -> allocation.day().period());

    public static final FactFile<Forecast> FORECASTS = FactFile.of(
            Layout.keyedByFirst(3, "forecasts.csv", CONTRACT, POINT, GAS_DAY, FORECAST, MEASURED),
            row -> new Forecast(
                    row.get(CONTRACT), row.get(POINT), row.get(GAS_DAY), row.get(FORECAST), row.get(MEASURED)),
            forecast -> forecast.day().period());

    public static final FactFile<Measurement> MEASUREMENTS = FactFile.of(
            Layout.keyedByFirst(2, "measurements.csv", POINT, GAS_DAY, CONTRACT, OPERATIONAL, FINAL),
            row -> new Measurement(
                    row.get(POINT), row.get(GAS_DAY), row.get(CONTRACT), row.get(OPERATIONAL), row.get(FINAL)),
            measurement -> measurement.day().period());

    private BalancingFiles() {}
}
