package pl.taryfa.web.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfa.db.Backup;
import pl.taryfa.db.Database;
import pl.taryfa.db.Restore;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.testing.Command;
import pl.taryfa.web.testing.Postgres;

class BackupTest extends BillingTest {
    @TempDir
    Path folder;

    @Test
    void aBackupOfARunningServerRestoresEveryRowAndGuardForAnOrdinaryOwner() throws Exception {
        bill("2026-03");
        bill("2026-03");
        Path file = folder.resolve("backup.zip");
        Command backup = Command.run("backup", file, "--data", DATA_FOLDER);
        assertThat(backup.exitCode()).as(backup.err()).isZero();
        assertThat(Command.run("backup", file, "--data", DATA_FOLDER).err()).contains("exists already");
        assertThat(Command.run("restore", file, "--data", DATA_FOLDER).err()).contains("holds an installation");
        assertThat(Command.run("verify", "--data", DATA_FOLDER).out()).contains("Documents checked: 8. Faults: 0.");

        Database restored = newDatabase("restored");
        Restore.read(file, restored);

        assertThat(contentOf(restored)).isEqualTo(contentOf(POSTGRES.database()));
        try (Connection connection = restored.connect()) {
            assertThatThrownBy(() -> Database.column(connection, "delete from invoice_line"))
                    .hasMessageContaining("not allowed");
        }
    }

    @Test
    void aBackupIsOfOneMomentWhileDocumentsAreBeingIssued() throws Exception {
        CompletableFuture<Integer> issuing =
                CompletableFuture.supplyAsync(() -> bill("2026-01") + bill("2026-02") + bill("2026-03"));
        await().pollInterval(Duration.ofMillis(10))
                .until(() -> !column("select id from invoice").isEmpty());
        Backup.write(POSTGRES.database(), folder.resolve("backup.zip"));
        // One of the four contracts has capacity only in March.
        assertThat(issuing.get()).isEqualTo(3 + 3 + 4);

        Database restored = newDatabase("midway");
        Restore.read(folder.resolve("backup.zip"), restored);

        assertThat(new Integrity(Postgres.jdbc(restored)).faults()).isEmpty();
    }

    @Test
    void aDamagedBackupRestoresNothingAndASoundOneCanFollow() throws Exception {
        Path sound = folder.resolve("sound.zip");
        Backup.write(POSTGRES.database(), sound);
        Path changed = Files.copy(sound, folder.resolve("changed.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(changed)) {
            Path table = zip.getPath("tables/transmission_point.tsv");
            Files.writeString(table, Files.readString(table).replace("Stacja", "Stacya"));
        }
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(sound), 2_000));
        Database target = newDatabase("damaged");

        assertThatThrownBy(() -> Restore.read(cut, target)).hasMessageContaining("is damaged");
        assertThatThrownBy(() -> Restore.read(changed, target))
                .hasMessageContaining("transmission_point in the backup is not as it was written");
        assertThat(Restore.read(sound, target).rows()).isPositive();
        assertThat(Command.run("verify", "--data", folder.resolve("none")).err())
                .contains("holds no database");
    }

    private Database newDatabase(String name) {
        jdbc.sql("create role %s login password 'for tests'".formatted(name)).update();
        jdbc.sql("create database %1$s owner %1$s".formatted(name)).update();
        return new Database(POSTGRES.jdbcUrl().replaceFirst("postgres$", name), name, "for tests");
    }

    /** Every table's rows, with every sequence and constraint. */
    private static List<String> contentOf(Database database) throws SQLException {
        try (Connection connection = database.connect()) {
            List<String> content = new ArrayList<>(Database.column(connection, """
                    select sequencename || coalesce(last_value, 0) from pg_sequences
                    union all select conname || pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace order by 1
                    """));
            for (String table : Database.column(
                    connection,
                    "select tablename from pg_tables where schemaname = 'public' and tablename !~ 'changelog|session|throttle' order by 1")) {
                content.add(table
                        + Database.column(connection, "select whole::text from %s whole order by 1".formatted(table)));
            }
            return content;
        }
    }
}
