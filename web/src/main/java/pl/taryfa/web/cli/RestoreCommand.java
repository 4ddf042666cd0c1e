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
import pl.taryfa.db.Restore;

@Command(name = "restore", description = "Read a backup into a new data folder, or into an empty external database.")
final class RestoreCommand extends DatabaseCommand {
    @Parameters(paramLabel = "FILE", description = "A file that backup wrote, in this version or an earlier one.")
    private Path file;

    @Override
    boolean creates() {
        return true;
    }

    @Override
    int work(Database database, PrintWriter out) throws IOException, SQLException {
        Backup.Size size = Restore.read(file, database);
        out.printf(
                "Restored. Tables: %d, rows: %d. Put the old secret-key in place, or set TARYFA_SECRETKEY, before the first start.%n",
                size.tables(), size.rows());
        return ExitCode.OK;
    }
}
