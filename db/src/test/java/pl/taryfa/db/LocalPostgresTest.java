package pl.taryfa.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalPostgresTest {

    @TempDir
    static Path folder;

    @Test
    void dataOutlivesTheServer() throws SQLException {
        try (var postgres = LocalPostgres.start(folder)) {
            ask(postgres, "create table kept as select 'still here' as note");
        }
        try (var postgres = LocalPostgres.start(folder)) {
            assertThat(ask(postgres, "select note from kept")).isEqualTo("still here");
        }
    }

    @Test
    void itIsDurableAndListensOnLoopbackAlone() throws SQLException {
        try (var postgres = LocalPostgres.start(folder)) {
            assertThat(ask(postgres, "show fsync")).isEqualTo("on");
            assertThat(ask(postgres, "show synchronous_commit")).isEqualTo("on");
            assertThat(ask(postgres, "show listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(ask(postgres, "show unix_socket_directories")).isEmpty();
        }
    }

    @Test
    void itNeedsAPasswordThatOnlyItsOwnerCanRead() throws IOException {
        try (var postgres = LocalPostgres.start(folder)) {
            assertThatThrownBy(() -> DriverManager.getConnection(postgres.jdbcUrl(), LocalPostgres.USER, "guess"))
                    .hasMessageContaining("password authentication failed");
            assertThat(Files.getPosixFilePermissions(folder.resolve("database-password")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Test
    void aSecondStartOnTheSameFolderIsRefusedAndHarmsNothing() throws SQLException {
        try (var postgres = LocalPostgres.start(folder)) {
            assertThatThrownBy(() -> LocalPostgres.start(folder)).hasMessageContaining("Another Taryfa is running");
            assertThat(ask(postgres, "select 1")).isEqualTo("1");
        }
    }

    @Test
    void aLeftoverProcessNumberThatNowBelongsToSomethingElseIsLeftAlone() throws Exception {
        LocalPostgres.start(folder).close();
        Process bystander = new ProcessBuilder("sleep", "60").start();
        Files.writeString(folder.resolve("database/postmaster.pid"), bystander.pid() + "\n");

        try (var postgres = LocalPostgres.start(folder)) {
            assertThat(ask(postgres, "select 1")).isEqualTo("1");
            assertThat(bystander.isAlive()).isTrue();
        } finally {
            bystander.destroy();
        }
    }

    private static String ask(LocalPostgres postgres, String sql) throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection(postgres.jdbcUrl(), LocalPostgres.USER, postgres.password());
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            ResultSet result = statement.getResultSet();
            result.next();
            return result.getString(1);
        }
    }
}
