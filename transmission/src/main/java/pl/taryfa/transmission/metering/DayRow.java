package pl.taryfa.transmission.metering;

import static pl.taryfa.common.facts.Columns.CANCELLED;
import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.POINT;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.text.Coded;

/** Metering as one row a gas day, with a column for each of its 23 to 25 hours. An empty cell is no reading. */
final class DayRow {

    private enum Measured implements Coded {
        KWH,
        M3
    }

    private static final int SHORTEST_DAY = 23;
    private static final int LONGEST_DAY = 25;

    private static final List<Column<Long>> HOURS =
            IntStream.rangeClosed(1, LONGEST_DAY).mapToObj(DayRow::hour).toList();
    private static final Column<Measured> UNIT = Column.optional("unit", Format.oneOf(Measured.class));
    private static final Column<BigDecimal> CALORIFIC = Column.optional("calorific_kwh_m3", Format.SMALL);

    /** Known only so that hours counted from 0 are refused, rather than each read an hour late. */
    private static final Column<Long> HOUR_ZERO =
            Column.<Long>barred("0", "metering.hour-zero").alsoNamed(otherNames(0));

    static final Layout LAYOUT = Layout.keyedByFirst(
            3,
            "metering-by-day.csv",
            Stream.of(List.of(POINT, CONTRACT, GAS_DAY), HOURS, List.of(UNIT, CALORIFIC, CANCELLED, HOUR_ZERO))
                    .flatMap(List::stream)
                    .toArray(Column<?>[]::new));

    private DayRow() {}

    static void checkHours(Row row, int hours) {
        // Hours headed 7 to 24 and then 1 to 6 are those of the clock.
        if (!row.hasInOrder(HOURS)) {
            row.fault(HOURS.get(0), "metering.hours-out-of-order");
        }
        for (int hour = hours + 1; hour <= LONGEST_DAY; hour++) {
            if (row.find(HOURS.get(hour - 1)).isPresent()) {
                row.fault(HOURS.get(hour - 1), "metering.no-such-hour", row.get(GAS_DAY), hours, hour);
            }
        }
    }

    /** A calorific value does not say by itself that the hours are in m³. */
    static void checkUnit(Row row) {
        Columns.checkTogether(row, CALORIFIC, UNIT);
        if (row.find(UNIT).isEmpty() && row.isTitled(Measured.M3.code())) {
            row.fault(UNIT, "metering.unit-in-title");
        }
        if (isVolume(row)) {
            row.expect(CALORIFIC, true, UNIT);
            Volume.check(row, CALORIFIC);
        }
    }

    static void addTo(IncomingDay day, Row row) {
        for (int index = 0; index < LONGEST_DAY && row.isSound(); index++) {
            Optional<Long> reading = row.find(HOURS.get(index));
            if (reading.isPresent()) {
                long kwh = isVolume(row) ? Volume.kwh(reading.get(), row.get(CALORIFIC)) : reading.get();
                day.set(row, HOURS.get(index), index, kwh);
            }
        }
    }

    private static boolean isVolume(Row row) {
        return row.find(UNIT).equals(Optional.of(Measured.M3));
    }

    private static Column<Long> hour(int hour) {
        String name = Integer.toString(hour);
        Column<Long> column =
                hour <= SHORTEST_DAY ? Column.sparse(name, Format.WHOLE) : Column.optional(name, Format.WHOLE);
        return column.alsoNamed(otherNames(hour));
    }

    private static String[] otherNames(int hour) {
        return Stream.of("", "h", "g", "hour", "godz", "godzina")
                .flatMap(word -> Stream.of(word + hour, word + "0" + hour))
                .toArray(String[]::new);
    }
}
