package pl.taryfa.web.trials;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import pl.taryfa.db.Database;

/**
 * What plain PostgreSQL needs for a month: to copy its readings into an indexed table, and then to work out only the
 * capacity fee and the simplest overrun, with no checks, explanations or invoices.
 */
record Baseline(Duration load, Duration whole) {
    static Baseline of(Path folder, Database database) throws Exception {
        try (Connection connection = database.connect();
                Statement sql = connection.createStatement()) {
            CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
            sql.execute("""
                    create table reading (point text, contract text, gas_day date, hour smallint, kwh bigint, primary key (point, contract, gas_day, hour));
                    create table booked (code text, contract text, point text, product text, basis text, since date, until date, capacity bigint)
                    """);
            Duration load = Stopwatch.time(() -> {
                copy(folder.resolve("bookings.csv"), "booked", copy);
                copy(folder.resolve("metering.csv"), "reading", copy);
            });
            Duration sums = Stopwatch.time(() -> sql.execute("""
                    analyze reading, booked;
                    with peak as (select point, contract, max(kwh) as kwh from reading group by point, contract)
                    select sum(round(capacity * 744 * 0.003275, 2)), sum(round(greatest(kwh - capacity, 0) * 744 * 0.003275 * 6, 2))
                    from booked join peak using (point, contract)
                    """));
            sql.execute("drop table reading, booked");
            return new Baseline(load, load.plus(sums));
        }
    }

    private static void copy(Path file, String table, CopyManager copy) throws Exception {
        try (InputStream rows = Files.newInputStream(file)) {
            copy.copyIn("copy %s from stdin csv header".formatted(table), rows);
        }
    }
}
