package pl.taryfa.db;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.postgresql.PGConnection;

/**
 * Writes a whole database as of one moment into a ZIP file: each table in the text format of {@code COPY}, which any
 * version of PostgreSQL reads, and a manifest with the changesets and each table's columns, rows and SHA-256.
 */
public final class Backup {
    static final String MANIFEST = "manifest.properties";
    static final String FORMAT = "1";

    /** How much a backup holds. */
    public record Size(int tables, long rows) {}

    private Backup() {}

    /** The file gets its name only once it is whole and on disk, and replaces none. */
    public static Size write(Database database, Path file) throws IOException, SQLException {
        if (Files.exists(file)) {
            throw new DatabaseException("%s exists already. Choose another name.".formatted(file));
        }
        Path staging = Files.createTempFile(file.toAbsolutePath().getParent(), "backup", ".partial");
        try (Connection connection = database.snapshot()) {
            Size size;
            try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(staging)))) {
                size = write(new Tables(connection), zip);
            }
            try (FileChannel written = FileChannel.open(staging, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(staging, file);
            return size;
        } finally {
            Files.deleteIfExists(staging);
        }
    }

    static String entryOf(String table) {
        return "tables/" + table + ".tsv";
    }

    static MessageDigest newDigest() {
        return DigestUtils.getSha256Digest();
    }

    private static Size write(Tables tables, ZipOutputStream zip) throws IOException, SQLException {
        if (tables.changesets().isEmpty()) {
            throw new DatabaseException("This database holds no Taryfa data.");
        }
        var manifest = new Properties();
        manifest.setProperty("format", FORMAT);
        manifest.setProperty("changesets", String.join(",", tables.changesets()));
        List<String> names = tables.names();
        long rows = 0;
        zip.setLevel(Deflater.BEST_SPEED);
        for (String table : names) {
            zip.putNextEntry(new ZipEntry(entryOf(table)));
            rows += copy(table, tables, zip, manifest);
        }
        for (String sequence : Database.column(
                tables.connection(),
                "select sequencename || ' ' || last_value from pg_sequences where schemaname = current_schema() and last_value is not null")) {
            manifest.setProperty("sequence." + sequence.replaceFirst(" .*", ""), sequence.replaceFirst(".* ", ""));
        }
        zip.putNextEntry(new ZipEntry(MANIFEST));
        manifest.store(zip, null);
        return new Size(names.size(), rows);
    }

    private static long copy(String table, Tables tables, OutputStream into, Properties manifest)
            throws IOException, SQLException {
        String columns = tables.columnsOf(table);
        var digesting = new DigestOutputStream(into, newDigest());
        var buffered = new BufferedOutputStream(digesting);
        long rows = tables.connection()
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("copy %s (%s) to stdout".formatted(table, columns), buffered);
        buffered.flush();
        manifest.setProperty("columns." + table, columns);
        manifest.setProperty("rows." + table, Long.toString(rows));
        manifest.setProperty(
                "sha256." + table,
                HexFormat.of().formatHex(digesting.getMessageDigest().digest()));
        return rows;
    }
}
