package pl.taryfa.transmission.metering;

import static pl.taryfa.common.facts.Columns.CANCELLED;

import java.util.stream.IntStream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Row;

/** One meter's readings of one day as they come, and the row that gave each. */
final class IncomingDay {

    private final MeterDay key;
    private final Readings.Builder readings;
    private final int[] rowOfHour;
    private final String[] fileOfHour;

    IncomingDay(MeterDay key, int hours) {
        this.key = key;
        this.readings = new Readings.Builder(hours);
        this.rowOfHour = new int[hours];
        this.fileOfHour = new String[hours];
    }

    /** Takes a row's value for an hour, counted from 0, unless that hour has one. */
    void set(Row row, Column<?> column, int index, long kwh) {
        if (has(index)) {
            row.fault(
                    column,
                    "metering.hour-twice",
                    index + 1,
                    key.day(),
                    row.reference(fileOfHour[index], rowOfHour[index]));
            return;
        }
        rowOfHour[index] = Math.toIntExact(row.number());
        fileOfHour[index] = row.file();
        if (row.says(CANCELLED)) {
            readings.withdraw(index);
        } else {
            readings.set(index, kwh);
        }
    }

    boolean isOf(String contract, String point, GasDay day) {
        return key.day().date().equals(day.date())
                && key.meter().point().equals(point)
                && key.meter().contract().equals(contract);
    }

    boolean has(int index) {
        return rowOfHour[index] != 0;
    }

    boolean hasAnyFrom(int index) {
        return IntStream.range(index, rowOfHour.length).anyMatch(this::has);
    }

    Readings readings() {
        return readings.build();
    }
}
