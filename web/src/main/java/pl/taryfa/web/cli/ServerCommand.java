package pl.taryfa.web.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import pl.taryfa.web.server.Server;
import pl.taryfa.web.server.StartupException;

/** What {@code demo} and {@code serve} share: their flags, and running until the process is told to end. */
abstract class ServerCommand implements Callable<Integer> {

    private static final int HIGHEST_PORT = 65_535;

    @Spec
    private CommandSpec command;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "The port to listen on (default: ${DEFAULT-VALUE}; 0 picks a free one).")
    private int port;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The folder of the local database (default: ./taryfa-demo for demo, ./taryfa-data for serve). Not used if SPRING_DATASOURCE_URL is set.")
    private @Nullable Path data;

    private final Path defaultData;
    private final String[] profiles;

    ServerCommand(String defaultData, String... profiles) {
        this.defaultData = Path.of(defaultData);
        this.profiles = profiles.clone();
    }

    /** Tells the user how to get in. */
    abstract void welcome(Server server, PrintWriter out);

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new ParameterException(command.commandLine(), "--port must be between 0 and " + HIGHEST_PORT);
        }
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        err.println("Starting Taryfa…");
        try {
            welcome(Server.start(port, Objects.requireNonNullElse(data, defaultData), profiles), out);
        } catch (StartupException e) {
            err.println("Taryfa could not start. " + e.getMessage());
            return ExitCode.SOFTWARE;
        }
        out.println("Stop it with Ctrl-C.");
        Thread.currentThread().join();
        return ExitCode.OK;
    }
}
