package pl.taryfa.transmission.metering;

import static pl.taryfa.common.facts.Columns.CANCELLED;
import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.HOUR;
import static pl.taryfa.common.facts.Columns.POINT;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layout of metering.csv. */
public final class MeteringFile {

    private static final Column<Long> KWH = Column.required("kwh", Format.WHOLE);

    public static final Layout LAYOUT =
            Layout.keyedByFirst(4, "metering.csv", POINT, CONTRACT, GAS_DAY, HOUR, KWH, CANCELLED);

    private MeteringFile() {}

    public static Map<MeterDay, Readings> read(Table table, Register contracts, Network network) {
        Map<GasDay, Integer> hoursOfDays = new HashMap<>();
        Map<MeterDay, DayRows> days = new LinkedHashMap<>();
        table.referring(POINT, network.register())
                .referring(CONTRACT, contracts)
                .checking(network.physical())
                .checking(row -> Columns.checkHour(row, hoursOfDays.computeIfAbsent(row.get(GAS_DAY), GasDay::hours)))
                .forEach(row -> {
                    var key = new MeterDay(new Meter(row.get(CONTRACT), row.get(POINT)), row.get(GAS_DAY));
                    days.computeIfAbsent(key, unused -> new DayRows(key.day())).add(row);
                });
        Map<MeterDay, Readings> metering = new LinkedHashMap<>();
        days.forEach((key, rows) -> metering.put(key, rows.readings.build()));
        return metering;
    }

    /** One day's readings as they come, and the row that gave each. */
    private static final class DayRows {

        private final Readings.Builder readings;
        private final long[] rowOfHour;

        DayRows(GasDay day) {
            rowOfHour = new long[day.hours()];
            readings = new Readings.Builder(rowOfHour.length);
        }

        void add(Row row) {
            long hour = row.get(HOUR);
            int index = (int) hour - 1;
            if (rowOfHour[index] != 0) {
                row.fault(HOUR, "metering.hour-twice", hour, row.get(GAS_DAY), rowOfHour[index]);
                return;
            }
            rowOfHour[index] = row.number();
            if (row.says(CANCELLED)) {
                readings.withdraw(index);
            } else {
                readings.set(index, row.get(KWH));
            }
        }
    }
}
