package pl.taryfa.web.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * Filling the demo takes longer than starting it, so it is filled once for each build of the jar, and then copied. That run
 * also leaves an archive of its classes, with which the unpacked jar starts in half the time.
 */
public final class FilledDemo {
    private static final Path HOME = Path.of("target", "filled-demo").toAbsolutePath();

    private FilledDemo() {}

    public static void copyTo(Path folder) throws IOException {
        Folders.copy(prepared().resolve("data"), folder.resolve("data"));
    }

    /** Runs {@code demo} or {@code serve} on a copy, on an external database, or on a new local one. */
    public static Program start(Path folder, Map<String, String> environment, String command) throws IOException {
        return start(prepared(), folder, "SharedArchiveFile", environment, command);
    }

    private static Program start(
            Path source, Path folder, String archiveOption, Map<String, String> environment, String command)
            throws IOException {
        if (!Files.exists(folder.resolve("data")) && !environment.containsKey("SPRING_DATASOURCE_URL")) {
            Postgres.prepare(folder.resolve("data"));
        }
        List<String> options = List.of(
                "-XX:%s=%s".formatted(archiveOption, source.resolve("classes.jsa")),
                "-jar",
                source.resolve("unpacked/taryfa.jar").toString());
        return new Program(folder, options, environment, command, "--port", "0", "--data", "data").ready();
    }

    private static Path prepared() throws IOException {
        Path source = HOME.resolve(
                Long.toString(Files.getLastModifiedTime(Program.JAR).toMillis()));
        Folders.makeOnce(source, () -> fill(source));
        return source;
    }

    private static void fill(Path folder) throws IOException {
        try (Stream<Path> ofEarlierBuilds = Files.list(HOME)) {
            ofEarlierBuilds.filter(Files::isDirectory).forEach(old -> FileSystemUtils.deleteRecursively(old.toFile()));
        }
        Files.createDirectories(folder);
        List<String> tools =
                List.of("-Djarmode=tools", "-jar", Program.JAR.toAbsolutePath().toString());
        assertThat(new Program(folder, tools, Map.of(), "extract", "--destination", "unpacked").exitCode())
                .isZero();
        try (Program demo = start(folder, folder, "ArchiveClassesAtExit", Map.of(), "demo")) {
            assertThat(demo.out()).as(demo.err()).contains("Ctrl-C");
            assertThat(demo.err()).doesNotContain("ERROR");
        }
    }
}
