package pl.taryfa.web.browser;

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

/** The built jar, copied into a folder of its own and started there, as a user would. */
final class Program implements AutoCloseable {

    static final Path JAR = Path.of("target", "taryfa.jar");

    private static final Pattern ADDRESS = Pattern.compile("running at (http://\\S+)");

    private final Process process;
    private final Path out;
    private final Path err;

    Program(Path folder, Map<String, String> environment, String... arguments) throws IOException {
        this(folder, List.of("-jar", copyOfJarIn(folder)), environment, arguments);
    }

    /** With options for the JVM, which end in the jar to run. */
    Program(Path folder, List<String> options, Map<String, String> environment, String... arguments)
            throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var builder = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
        builder.command().addAll(options);
        builder.command().addAll(List.of(arguments));
        builder.environment().keySet().removeIf(name -> name.startsWith("SPRING_") || name.startsWith("SERVER_"));
        builder.environment().putAll(environment);
        process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** Starts {@code demo} or {@code serve} on a free port and waits until it is ready or has given up. */
    static Program start(Path folder, String command) throws IOException {
        return new Program(folder, Map.of(), command, "--port", "0", "--data", "data").ready();
    }

    Program ready() {
        await().atMost(Duration.ofMinutes(3)).until(() -> out().contains("Ctrl-C") || !process.isAlive());
        return this;
    }

    String address() {
        Matcher address = ADDRESS.matcher(out());
        assertThat(address.find()).as(err()).isTrue();
        return address.group(1);
    }

    String firstAdminLink() {
        assertThat(out()).as(err()).contains("one-time link");
        return out().lines()
                .filter(line -> line.contains("one-time link"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".* ", "");
    }

    String out() {
        return contentOf(out);
    }

    String err() {
        return contentOf(err);
    }

    int exitCode() {
        return process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
    }

    /** As {@code kill -9} does: the local database lives on. */
    void kill() {
        process.destroyForcibly();
        exitCode();
    }

    @Override
    public void close() {
        process.destroy();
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
