package pl.taryfa.transmission.metering;

import static pl.taryfa.common.facts.Columns.CANCELLED;
import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.HOUR;
import static pl.taryfa.common.facts.Columns.POINT;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Limits;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Stamp;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layout of metering.csv and its variants: by hour number, by timestamp or by day, in kWh or in m³. */
public final class MeteringFile {

    private static final Column<Long> KWH = Column.required("kwh", Format.WHOLE);
    private static final Column<Long> M3 = Column.required("m3", Format.WHOLE);
    private static final Column<BigDecimal> CALORIFIC = Column.required("calorific_kwh_m3", Format.SMALL);
    private static final Column<Stamp> TIME = Column.required("time", Format.STAMP);

    public static final Layout LAYOUT = Layout.keyedByFirst(
                    4, "metering.csv", POINT, CONTRACT, GAS_DAY, HOUR, KWH, CANCELLED)
            .withVariants(
                    Layout.keyedByFirst(3, "metering-by-time.csv", POINT, CONTRACT, TIME, KWH, CANCELLED),
                    DayRow.LAYOUT,
                    Layout.keyedByFirst(4, "metering-m3.csv", POINT, CONTRACT, GAS_DAY, HOUR, M3, CALORIFIC, CANCELLED),
                    Layout.keyedByFirst(3, "metering-m3-by-time.csv", POINT, CONTRACT, TIME, M3, CALORIFIC, CANCELLED));

    private final Map<LocalDate, Integer> hoursOfDays = new HashMap<>();
    private final Map<MeterDay, IncomingDay> days = new LinkedHashMap<>();

    /** A day's hours mostly come one after another. */
    private @Nullable IncomingDay latest;

    private MeteringFile() {}

    public static Map<MeterDay, Readings> read(Table table, Register contracts, Network network) {
        var file = new MeteringFile();
        table.referring(POINT, network.register())
                .referring(CONTRACT, contracts)
                .checking(network.physical())
                .checking(file::checkTime)
                .checking(MeteringFile::checkQuantity)
                .forEach(file::add);
        Map<MeterDay, Readings> metering = new LinkedHashMap<>();
        file.days.forEach((key, day) -> metering.put(key, day.readings()));
        return metering;
    }

    private void checkTime(Row row) {
        if (row.has(HOUR)) {
            Columns.checkHour(row, hoursOf(row.get(GAS_DAY)));
        } else if (!row.has(TIME)) {
            DayRow.checkHours(row, hoursOf(row.get(GAS_DAY)));
        } else if (!startOf(row).equals(startOf(row).truncatedTo(ChronoUnit.HOURS))) {
            row.fault(TIME, "metering.not-on-the-hour", row.get(TIME).time());
        }
    }

    private static void checkQuantity(Row row) {
        if (row.has(M3)) {
            Volume.check(row, CALORIFIC);
        } else if (!row.has(KWH)) {
            DayRow.checkUnit(row);
        }
    }

    private void add(Row row) {
        if (row.has(HOUR)) {
            day(row, row.get(GAS_DAY)).set(row, HOUR, row.get(HOUR).intValue() - 1, kwh(row));
        } else if (row.has(TIME)) {
            addByTime(row);
        } else {
            DayRow.addTo(day(row, row.get(GAS_DAY)), row);
        }
    }

    /** October's repeated hour comes first in summer time, provided that the day's rows come in their order. */
    private void addByTime(Row row) {
        GasDay gasDay = GasDay.containing(startOf(row));
        IncomingDay day = day(row, gasDay);
        int index =
                Math.toIntExact(Duration.between(gasDay.start(), startOf(row)).toHours());
        if (!row.get(TIME).repeated()) {
            day.set(row, TIME, index, kwh(row));
        } else if (day.hasAnyFrom(index + 2)) {
            row.fault(TIME, "metering.repeated-hour-unordered", row.get(TIME).time());
        } else {
            day.set(row, TIME, day.has(index) ? index + 1 : index, kwh(row));
        }
    }

    private IncomingDay day(Row row, GasDay day) {
        if (latest == null || !latest.isOf(row.get(CONTRACT), row.get(POINT), day)) {
            latest = days.computeIfAbsent(new MeterDay(new Meter(row.get(CONTRACT), row.get(POINT)), day), key -> {
                Limits.requireRows(days.size() + 1L, Limits.KEYED_ROWS);
                return new IncomingDay(key, hoursOf(day));
            });
        }
        return latest;
    }

    private int hoursOf(GasDay day) {
        return hoursOfDays.computeIfAbsent(day.date(), date -> new GasDay(date).hours());
    }

    private static Instant startOf(Row row) {
        return row.get(TIME).time().instant();
    }

    private static long kwh(Row row) {
        return row.has(M3) ? Volume.kwh(row.get(M3), row.get(CALORIFIC)) : row.get(KWH);
    }
}
