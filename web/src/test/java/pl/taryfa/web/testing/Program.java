package pl.taryfa.web.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The built jar, copied into a folder of its own and started there, as a user would. */
public final class Program implements AutoCloseable {

    public static final Path JAR = Path.of("target", "taryfa.jar");

    private static final Pattern ADDRESS = Pattern.compile("running at (http://\\S+)");

    private static final List<String> QUICK_JAVA = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-XX:MetaspaceSize=512m");

    private final Process process;
    private final Path out;
    private final Path err;

    public Program(Path folder, Map<String, String> environment, String... arguments) throws IOException {
        this(folder, List.of("-jar", copyOfJarIn(folder)), environment, arguments);
    }

    /** With options for the JVM, which end in the jar to run. */
    public Program(Path folder, List<String> options, Map<String, String> environment, String... arguments)
            throws IOException {
        this(
                Stream.of(QUICK_JAVA, options, List.of(arguments))
                        .flatMap(List::stream)
                        .toList(),
                folder,
                environment);
    }

    /** Any command, such as the launcher. */
    public Program(List<String> command, Path folder, Map<String, String> environment) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        var builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("SPRING_") || name.startsWith("SERVER_"));
        builder.environment().putAll(environment);
        process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** Waits until a server is ready or has given up. */
    public Program ready() {
        await().atMost(Duration.ofMinutes(3)).until(() -> out().contains("Ctrl-C") || !process.isAlive());
        return this;
    }

    public String address() {
        Matcher address = ADDRESS.matcher(out());
        assertThat(address.find()).as(err()).isTrue();
        return address.group(1);
    }

    public String firstAdminLink() {
        assertThat(out()).as(err()).contains("one-time link");
        return out().lines()
                .filter(line -> line.contains("one-time link"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".* ", "");
    }

    public String out() {
        return contentOf(out);
    }

    public String err() {
        return contentOf(err);
    }

    public int exitCode() {
        return process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
    }

    /** As {@code kill -9} does: the local database lives on. */
    public void kill() {
        process.destroyForcibly();
        exitCode();
    }

    /** As Ctrl-C does, without waiting for the end. */
    public void askToStop() {
        process.destroy();
    }

    @Override
    public void close() {
        askToStop();
        exitCode();
    }

    private static String copyOfJarIn(Path folder) throws IOException {
        Path jar = folder.resolve(JAR.getFileName());
        if (!Files.exists(jar)) {
            Files.copy(JAR, jar);
        }
        return jar.getFileName().toString();
    }

    private static String contentOf(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
