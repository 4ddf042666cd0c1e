package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Filling the demo takes longer than starting it, so it is filled once for each build of the jar, and then copied. */
final class FilledDemo {

    private FilledDemo() {}

    static void copyTo(Path folder) throws IOException {
        Path home = Path.of("target", "filled-demo");
        Path source = home.resolve(
                Long.toString(Files.getLastModifiedTime(Program.JAR).toMillis()));
        try (var turn = FileChannel.open(
                Path.of("target", "filled-demo.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (!Files.exists(source.resolve("filled"))) {
                FileSystemUtils.deleteRecursively(home);
                fill(Files.createDirectories(source).toAbsolutePath());
            }
        }
        try (Stream<Path> paths = Files.walk(source.resolve("data"))) {
            for (Path path : paths.toList()) {
                Files.copy(path, folder.resolve(source.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    private static void fill(Path folder) throws IOException {
        try (Program demo = Program.start(folder, "demo")) {
            assertThat(demo.out()).as(demo.err()).contains("Ctrl-C");
            assertThat(demo.err()).doesNotContain("ERROR");
        }
        Files.createFile(folder.resolve("filled"));
    }
}
