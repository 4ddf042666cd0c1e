package pl.taryfa.web.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.SQLException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;
import pl.taryfa.db.Backup;
import pl.taryfa.db.Database;

@Command(
        name = "backup",
        description = "Write all data and documents into one file, as of one moment. Taryfa may be running.")
final class BackupCommand extends DatabaseCommand {
    @Parameters(paramLabel = "FILE", description = "A new ZIP file.")
    private Path file;

    @Override
    int work(Database database, PrintWriter out) throws IOException, SQLException {
        Backup.Size size = Backup.write(database, file);
        out.printf(
                "Wrote %s. Tables: %d, rows: %d. The key to its secrets is not in it.%n",
                file, size.tables(), size.rows());
        return ExitCode.OK;
    }
}
