package pl.taryfa.transmission.store;

import static java.util.function.Function.identity;

import java.sql.Array;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.Readings;

/** Readings, a row for each meter and gas day with its hours in an array. Too many for entities, so plain SQL. */
@Repository
class MeteringRepository {
    private static final String ON_DAYS =
            "select contract, point, gas_day, kwh from transmission_metering where gas_day = any (?::date[])";
    private static final int ROWS_AT_A_TIME = 5_000;

    private final JdbcClient jdbc;

    MeteringRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Map<MeterDay, Readings> findOn(Collection<GasDay> days) {
        return read(jdbc.sql(ON_DAYS).param(datesOf(days)));
    }

    Map<MeterDay, Readings> findOn(Collection<GasDay> days, Collection<String> points) {
        return read(
                jdbc.sql(ON_DAYS + " and point = any (?)").param(datesOf(days)).param(points.toArray(String[]::new)));
    }

    List<String> pointsOf(String contract, GasPeriod days) {
        return jdbc.sql(
                        "select distinct point from transmission_metering where contract = ? and gas_day between ? and ?")
                .params(contract, days.from().date(), days.to().date())
                .query((row, number) -> row.getString(1))
                .list();
    }

    /** A statement takes thousands of rows as four arrays, which is several times faster than a batch. */
    void save(Map<MeterDay, Readings> days, long revision) {
        List<Map.Entry<MeterDay, Readings>> all = List.copyOf(days.entrySet());
        for (int first = 0; first < all.size(); first += ROWS_AT_A_TIME) {
            List<Map.Entry<MeterDay, Readings>> rows = all.subList(first, Math.min(first + ROWS_AT_A_TIME, all.size()));
            List<MeterDay> keys = rows.stream().map(Map.Entry::getKey).toList();
            jdbc.sql("""
                    insert into transmission_metering (gas_day, point, contract, kwh, revision)
                    select gas_day, point, contract, kwh::bigint[], ? from unnest(?::date[], ?::text[], ?::text[], ?::text[]) as given (gas_day, point, contract, kwh)
                    on conflict (gas_day, point, contract) do update set kwh = excluded.kwh, revision = excluded.revision
                    """)
                    .param(revision)
                    .param(datesOf(keys.stream().map(MeterDay::day).toList()))
                    .param(keys.stream().map(key -> key.meter().point()).toArray(String[]::new))
                    .param(keys.stream().map(key -> key.meter().contract()).toArray(String[]::new))
                    .param(rows.stream().map(row -> arrayOf(row.getValue())).toArray(String[]::new))
                    .update();
        }
    }

    /** The days of one meter share its codes, which halves what a large month takes in memory. */
    private static Map<MeterDay, Readings> read(JdbcClient.StatementSpec query) {
        Map<MeterDay, Readings> found = new HashMap<>();
        Map<Meter, Meter> meters = new HashMap<>();
        RowCallbackHandler collect = row -> {
            Meter meter =
                    meters.computeIfAbsent(new Meter(row.getString("contract"), row.getString("point")), identity());
            var day = new GasDay(row.getObject("gas_day", LocalDate.class));
            found.put(new MeterDay(meter, day), readings(row.getArray("kwh")));
        };
        query.withFetchSize(ROWS_AT_A_TIME).query(collect);
        return found;
    }

    private static String[] datesOf(Collection<GasDay> days) {
        return days.stream().map(GasDay::toString).toArray(String[]::new);
    }

    private static Readings readings(Array array) throws SQLException {
        Long[] kwh = (Long[]) array.getArray();
        var readings = new Readings.Builder(kwh.length);
        for (int hour = 0; hour < kwh.length; hour++) {
            if (kwh[hour] != null) {
                readings.set(hour, kwh[hour]);
            }
        }
        return readings.build();
    }

    /** An hour without a reading stays null. */
    private static String arrayOf(Readings readings) {
        var array = new StringJoiner(",", "{", "}");
        for (int hour = 0; hour < readings.hours(); hour++) {
            array.add(readings.has(hour) ? Long.toString(readings.known(hour)) : "null");
        }
        return array.toString();
    }
}
