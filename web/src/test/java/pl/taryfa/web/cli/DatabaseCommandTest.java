package pl.taryfa.web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfa.web.testing.Command;
import pl.taryfa.web.testing.Postgres;

class DatabaseCommandTest {

    @Test
    void aDatabaseThatIsNotMigratedIsRefusedWithTheWayOn(@TempDir Path folder) throws IOException {
        Path data = folder.resolve("data");
        Postgres.prepare(data);

        assertThat(Command.run("verify", "--data", data).err()).contains("Start this Taryfa on it once.");
        assertThat(Command.run("reset-sign-in", "admin", "--data", data).err())
                .contains("Start this Taryfa on it once.");
    }
}
