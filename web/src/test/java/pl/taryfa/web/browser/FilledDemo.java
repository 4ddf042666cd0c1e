package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * Filling the demo takes longer than starting it, so it is filled once for each build of the jar, and then copied. That run
 * also leaves an archive of its classes, with which the unpacked jar starts in half the time.
 */
final class FilledDemo {
    private static final Path HOME = Path.of("target", "filled-demo").toAbsolutePath();

    private FilledDemo() {}

    static void copyTo(Path folder) throws IOException {
        Path source = prepared();
        try (Stream<Path> paths = Files.walk(source.resolve("data"))) {
            for (Path path : paths.toList()) {
                Files.copy(path, folder.resolve(source.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    private static Path prepared() throws IOException {
        Path source = source();
        try (var turn = FileChannel.open(
                Path.of("target", "filled-demo.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (!Files.exists(source.resolve("filled"))) {
                FileSystemUtils.deleteRecursively(HOME);
                fill(Files.createDirectories(source));
            }
        }
        return source;
    }

    /** Runs {@code demo} or {@code serve} on a copy, or in an empty folder. */
    static Program start(Path folder, Map<String, String> environment, String command) throws IOException {
        prepared();
        return start(folder, "SharedArchiveFile", environment, command);
    }

    private static Program start(Path folder, String archiveOption, Map<String, String> environment, String command)
            throws IOException {
        List<String> options = List.of(
                "-XX:%s=%s".formatted(archiveOption, source().resolve("classes.jsa")),
                "-jar",
                source().resolve("unpacked/taryfa.jar").toString());
        return new Program(folder, options, environment, command, "--port", "0", "--data", "data").ready();
    }

    private static void fill(Path folder) throws IOException {
        List<String> tools =
                List.of("-Djarmode=tools", "-jar", Program.JAR.toAbsolutePath().toString());
        assertThat(new Program(folder, tools, Map.of(), "extract", "--destination", "unpacked").exitCode())
                .isZero();
        try (Program demo = start(folder, "ArchiveClassesAtExit", Map.of(), "demo")) {
            assertThat(demo.out()).as(demo.err()).contains("Ctrl-C");
            assertThat(demo.err()).doesNotContain("ERROR");
        }
        Files.createFile(folder.resolve("filled"));
    }

    private static Path source() throws IOException {
        return HOME.resolve(Long.toString(Files.getLastModifiedTime(Program.JAR).toMillis()));
    }
}
