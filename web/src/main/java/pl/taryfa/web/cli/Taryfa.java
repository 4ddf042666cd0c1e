package pl.taryfa.web.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The program's entry point. Only the commands that serve pages start Spring. */
@Command(
        name = "taryfa",
        description = "Billing for Poland's regulated gas infrastructure.",
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            CalculateCommand.class,
            CheckCommand.class,
            PlanCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            VerifyCommand.class,
            ResetSignInCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = Taryfa.Version.class,
        scope = ScopeType.INHERIT)
public final class Taryfa {

    /** The exit code for a fault in the input or the arguments. */
    static final int FAULT = CommandLine.ExitCode.USAGE;

    private Taryfa() {}

    public static void main(String... args) {
        var out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        var err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(run(out, err, args));
    }

    /** Runs one command to its end and gives its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int exitCode = new CommandLine(new Taryfa())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .execute(args);
        out.flush();
        err.flush();
        return exitCode;
    }

    static final class Version implements CommandLine.IVersionProvider {

        @Override
        public String[] getVersion() {
            String version = Taryfa.class.getPackage().getImplementationVersion();
            return new String[] {"Taryfa " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
