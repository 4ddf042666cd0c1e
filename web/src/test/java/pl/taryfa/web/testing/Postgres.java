package pl.taryfa.web.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import pl.taryfa.db.Database;
import pl.taryfa.db.LocalPostgres;

/** New local databases for tests. Unpacking the programs and making a cluster take seconds, so that is done once and copied. */
public final class Postgres {
    private static final Path EMPTY = Path.of("target", "empty-postgres").toAbsolutePath();

    private Postgres() {}

    public static LocalPostgres startIn(Path folder) throws IOException {
        prepare(folder);
        return LocalPostgres.start(folder);
    }

    public static JdbcClient jdbc(Database database) {
        return JdbcClient.create(new DriverManagerDataSource(database.url(), database.user(), database.password()));
    }

    /** What makes a program use a database as an external one. */
    public static Map<String, String> settings(Database database) {
        return Map.of(
                "SPRING_DATASOURCE_URL", database.url(),
                "SPRING_DATASOURCE_USERNAME", database.user(),
                "SPRING_DATASOURCE_PASSWORD", database.password());
    }

    /** Gives a new data folder an empty cluster. */
    public static void prepare(Path folder) throws IOException {
        Folders.makeOnce(EMPTY, () -> LocalPostgres.start(EMPTY).close());
        Folders.copy(EMPTY, folder);
    }
}
