package pl.taryfa.web.cli;

import java.sql.Connection;
import java.sql.SQLException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Lets a command query the schema. It stands apart because the commands' own classes must load without Spring. */
final class Migrated {

    private Migrated() {}

    /** Refuses a database that this version has not migrated. */
    static JdbcClient jdbc(Connection connection) throws SQLException {
        JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
        if (!jdbc.sql("select to_regclass('access_policy') is not null")
                .query(Boolean.class)
                .single()) {
            throw new SQLException("The database is empty, or of an earlier version. Start this Taryfa on it once.");
        }
        return jdbc;
    }
}
