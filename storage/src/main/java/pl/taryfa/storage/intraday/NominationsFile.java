package pl.taryfa.storage.intraday;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.HOUR;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;

/** The layout of storage-nominations.csv. */
public final class NominationsFile {
    private static final Column<BigDecimal> INJECTION = Column.optional("injection_mwh", Format.DECIMAL);
    private static final Column<BigDecimal> WITHDRAWAL = Column.optional("withdrawal_mwh", Format.DECIMAL);
    private static final Column<BigDecimal> FORECAST_INJECTION =
            Column.optional("forecast_injection_mwh", Format.DECIMAL);
    private static final Column<BigDecimal> FORECAST_WITHDRAWAL =
            Column.optional("forecast_withdrawal_mwh", Format.DECIMAL);

    public static final FactFile<Nomination> FILE = FactFile.of(
            Layout.keyedByFirst(
                    4,
                    "storage-nominations.csv",
                    CONTRACT,
                    Facility.COLUMN,
                    GAS_DAY,
                    HOUR,
                    INJECTION,
                    WITHDRAWAL,
                    FORECAST_INJECTION,
                    FORECAST_WITHDRAWAL),
            NominationsFile::nomination,
            nomination -> nomination.hour().day().period());

    private NominationsFile() {}

    public static void read(Batch batch) {
        batch.read(FILE, List.of(row -> Columns.checkHour(row, row.get(GAS_DAY).hours())));
    }

    private static Nomination nomination(Row row) {
        return new Nomination(
                row.get(CONTRACT),
                row.get(Facility.COLUMN),
                new GasHour(row.get(GAS_DAY), Math.toIntExact(row.get(HOUR))),
                byDirection(row, INJECTION, WITHDRAWAL),
                byDirection(row, FORECAST_INJECTION, FORECAST_WITHDRAWAL));
    }

    private static Map<Component, BigDecimal> byDirection(
            Row row, Column<BigDecimal> injection, Column<BigDecimal> withdrawal) {
        Map<Component, BigDecimal> values = new EnumMap<>(Component.class);
        row.find(injection).ifPresent(mwh -> values.put(Component.INJECTION, mwh));
        row.find(withdrawal).ifPresent(mwh -> values.put(Component.WITHDRAWAL, mwh));
        return values;
    }
}
