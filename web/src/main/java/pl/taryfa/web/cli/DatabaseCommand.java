package pl.taryfa.web.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import pl.taryfa.db.Database;
import pl.taryfa.db.DatabaseException;
import pl.taryfa.db.LocalPostgres;
import pl.taryfa.web.server.Server;

/** What the commands on stored data share: finding the database, whether or not a Taryfa is running on it. */
abstract class DatabaseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "taryfa-data",
            description =
                    "The folder of the local database (default: ./${DEFAULT-VALUE}). Not used if SPRING_DATASOURCE_URL is set.")
    private Path data;

    /** Gives the exit code. */
    abstract int work(Database database, PrintWriter out) throws IOException, SQLException;

    /** True if a folder with no database is to be given one. */
    boolean creates() {
        return false;
    }

    @Override
    public Integer call() {
        try {
            return find();
        } catch (NoSuchFileException e) {
            return fail("There is no " + e.getFile() + ".");
        } catch (DatabaseException | SQLException e) {
            return fail(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            return fail(e.toString());
        }
    }

    private int find() throws IOException, SQLException {
        PrintWriter out = command.commandLine().getOut();
        Optional<Database> running = Server.externalDatabase().or(() -> LocalPostgres.runningIn(data));
        if (running.isPresent()) {
            return work(running.get(), out);
        }
        if (!creates() && !LocalPostgres.exists(data)) {
            return fail("%s holds no database. Name its folder with --data.".formatted(data));
        }
        try (LocalPostgres postgres = LocalPostgres.start(data)) {
            return work(postgres.database(), out);
        }
    }

    private int fail(String message) {
        command.commandLine().getErr().println("Error: " + message);
        return Taryfa.FAULT;
    }
}
