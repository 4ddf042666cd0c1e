package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Program;

/** What the jar does alone, away from the checkout. */
class BareJarIT {

    @TempDir
    Path folder;

    @Test
    void itKnowsItsVersionAndCommands() throws IOException {
        assertThat(finished("--version").out()).matches("Taryfa \\d+\\.\\d+\\.\\d+\\R");
        assertThat(finished("--help").out()).contains("demo", "serve", "calculate");
        assertThat(finished("serve", "--help").out()).contains("--port", "--data");
    }

    @Test
    void itCalculatesAndWritesDrafts() throws IOException {
        String input = Case.PUBLISHED_INVOICE.folder().toAbsolutePath().toString();

        Program calculate = finished("calculate", input, "--month", "2026-03", "--invoices", "out");

        assertThat(Case.totals(calculate.out())).isEqualTo(Case.PUBLISHED_INVOICE.expected());
        assertThat(folder.resolve("out/UP-1.pdf")).isNotEmptyFile();
    }

    @Test
    void aPortInUseIsReportedInOneLineAndLeavesNoDatabaseRunning() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                var serve = new Program(folder, Map.of(), "serve", "--port", Integer.toString(taken.getLocalPort()))) {
            assertThat(serve.exitCode()).isEqualTo(1);
            assertThat(serve.err())
                    .contains("is in use. Choose another with --port.")
                    .doesNotContain("\tat ");
        }
        assertThat(folder.resolve("taryfa-data/database/postmaster.pid")).doesNotExist();
    }

    private Program finished(String... arguments) throws IOException {
        var program = new Program(folder, Map.of(), arguments);
        assertThat(program.exitCode()).isZero();
        return program;
    }
}
