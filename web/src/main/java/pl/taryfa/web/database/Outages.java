package pl.taryfa.web.database;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a database that has gone away, which is worth waiting for, from any other failure. */
public final class Outages {
    /** The SQLSTATE classes of a broken connection, a transaction rolled back by the server, and a shutdown or a start. */
    private static final Pattern PASSING = Pattern.compile("(08|40|57P).*");

    private Outages() {}

    public static boolean caused(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(Outages::isOne);
    }

    /** A rollback that fails takes the place of what caused it. */
    private static boolean isOne(Throwable cause) {
        return cause instanceof SQLTransientException
                || (cause instanceof SQLException sql
                        && (PASSING.matcher(Objects.toString(sql.getSQLState(), ""))
                                        .matches()
                                || "Connection is closed".equals(sql.getMessage())));
    }
}
