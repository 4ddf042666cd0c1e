package pl.taryfa.transmission.store;

import java.sql.Array;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.Readings;

/** Readings, a row for each meter and gas day with its hours in an array. Too many for entities, so plain SQL. */
@Repository
class MeteringRepository {

    private final JdbcClient jdbc;

    MeteringRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Map<MeterDay, Readings> findOn(Collection<GasDay> days) {
        Map<MeterDay, Readings> found = new HashMap<>();
        RowCallbackHandler collect = row -> {
            var meter = new Meter(row.getString("contract"), row.getString("point"));
            var day = new GasDay(row.getObject("gas_day", LocalDate.class));
            found.put(new MeterDay(meter, day), readings(row.getArray("kwh")));
        };
        jdbc.sql("select contract, point, gas_day, kwh from transmission_metering where gas_day = any (?::date[])")
                .param(days.stream().map(GasDay::toString).toArray(String[]::new))
                .query(collect);
        return found;
    }

    void save(Map<MeterDay, Readings> days, long revision) {
        if (days.isEmpty()) {
            return;
        }
        String upsert = """
                insert into transmission_metering (gas_day, point, contract, kwh, revision) values (?, ?, ?, ?, ?)
                on conflict (gas_day, point, contract) do update set kwh = excluded.kwh, revision = excluded.revision
                """;
        JdbcClient.BatchSpec batch = jdbc.sql(upsert).batch();
        days.forEach((key, readings) -> batch.entry(
                List.of(key.day().date(), key.meter().point(), key.meter().contract(), hours(readings), revision)));
        batch.update();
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
    private static Long[] hours(Readings readings) {
        var kwh = new Long[readings.hours()];
        IntStream.range(0, kwh.length).filter(readings::has).forEach(hour -> kwh[hour] = readings.known(hour));
        return kwh;
    }
}
