package pl.taryfa.web.testing;

import java.io.IOException;
import java.nio.file.Path;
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

    /** Gives a new data folder an empty cluster. */
    public static void prepare(Path folder) throws IOException {
        Folders.makeOnce(EMPTY, () -> LocalPostgres.start(EMPTY).close());
        Folders.copy(EMPTY, folder);
    }
}
