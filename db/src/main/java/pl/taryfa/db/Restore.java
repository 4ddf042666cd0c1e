package pl.taryfa.db;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.postgresql.PGConnection;

/**
 * Reads a {@link Backup} into a database that holds no installation. It builds the schema as it was, which the next start
 * migrates, and loads every table in one transaction. No name from the file goes into SQL.
 */
public final class Restore {
    private static final String FOREIGN_KEYS =
            " from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace";

    private final ZipFile zip;
    private final Properties manifest = new Properties();

    private Restore(ZipFile zip) throws IOException {
        this.zip = zip;
        manifest.load(open(Backup.MANIFEST));
        if (!Backup.FORMAT.equals(manifest.getProperty("format"))) {
            throw new DatabaseException("The backup is in a format of a later Taryfa.");
        }
    }

    public static Backup.Size read(Path file, Database database) throws IOException, SQLException {
        try (var zip = new ZipFile(file.toFile())) {
            return new Restore(zip).into(database);
        } catch (ZipException e) {
            throw new DatabaseException("%s is damaged, or is not a backup. Nothing was restored.".formatted(file), e);
        }
    }

    private Backup.Size into(Database database) throws IOException, SQLException {
        try (Connection connection = database.connect()) {
            var tables = new Tables(connection);
            if (tables.exists("installation")
                    && !Database.column(connection, "select demo from installation")
                            .isEmpty()) {
                throw new DatabaseException(
                        "This database holds an installation. A backup is restored only into a new one.");
            }
            Schema.buildUpTo(List.of(manifest.getProperty("changesets", "").split(",", -1)), tables, database);
            connection.setAutoCommit(false);
            Backup.Size size = load(tables);
            connection.commit();
            connection.setAutoCommit(true);
            tables.run(List.of("analyze"));
            return size;
        }
    }

    /** Foreign keys are put back afterwards, which checks them all. */
    private Backup.Size load(Tables tables) throws IOException, SQLException {
        List<String> names = tables.names();
        List<String> keys = Database.column(
                tables.connection(),
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                        + FOREIGN_KEYS);
        tables.runAll("select format('alter table %s drop constraint %I', conrelid::regclass, conname)" + FOREIGN_KEYS);
        long rows = 0;
        for (String table : names) {
            tables.run(List.of("alter table %s disable trigger user".formatted(table), "truncate " + table));
            rows += copy(table, tables);
            tables.run(List.of("alter table %s enable trigger user".formatted(table)));
        }
        tables.run(keys);
        for (String sequence : Database.column(
                tables.connection(), "select sequencename from pg_sequences where schemaname = current_schema()")) {
            String last = manifest.getProperty("sequence." + sequence);
            if (last != null) {
                tables.run(List.of("select setval('%s', %d)".formatted(sequence, Long.parseLong(last))));
            }
        }
        return new Backup.Size(names.size(), rows);
    }

    private long copy(String table, Tables tables) throws IOException, SQLException {
        String columns = tables.columnsOf(table);
        try (var content = new DigestInputStream(open(Backup.entryOf(table)), Backup.newDigest())) {
            long rows = tables.connection()
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy %s (%s) from stdin".formatted(table, columns), content);
            if (!columns.equals(manifest.getProperty("columns." + table))
                    || !HexFormat.of()
                            .formatHex(content.getMessageDigest().digest())
                            .equals(manifest.getProperty("sha256." + table))) {
                throw new DatabaseException(
                        "The table %s in the backup is not as it was written. Nothing was restored.".formatted(table));
            }
            return rows;
        }
    }

    private InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("It lacks " + name);
        }
        return zip.getInputStream(entry);
    }
}
