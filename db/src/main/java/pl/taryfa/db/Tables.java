package pl.taryfa.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** The tables of Taryfa's schema, as the database itself lists them, so that a new one cannot be missed. */
record Tables(Connection connection) {
    static final String CHANGESETS = "databasechangelog";

    /** But for Liquibase's own, and for the unlogged ones, which hold only sessions and counts of attempts. */
    List<String> names() throws SQLException {
        return Database.column(connection, """
                select relname from pg_class
                where relnamespace = current_schema()::regnamespace and relkind = 'r' and relpersistence = 'p' and relname not like 'databasechangelog%'
                order by 1
                """);
    }

    /** Quoted, with commas, and without those that the database computes. */
    String columnsOf(String table) throws SQLException {
        return String.join(",", Database.column(connection, """
                select quote_ident(attname) from pg_attribute
                where attrelid = '%s'::regclass and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
                """.formatted(table)));
    }

    /** In the order of the changelog; none in a database that Taryfa has never opened. */
    List<String> changesets() throws SQLException {
        return exists(CHANGESETS)
                ? Database.column(connection, "select id from databasechangelog order by orderexecuted")
                : List.of();
    }

    boolean exists(String table) throws SQLException {
        return Database.column(connection, "select to_regclass('%s') is not null".formatted(table))
                .equals(List.of("t"));
    }

    /** Runs the statements that a query gives. */
    void runAll(String query) throws SQLException {
        run(Database.column(connection, query));
    }

    void run(List<String> statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }
}
