package pl.taryfa.web.cli;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import pl.taryfa.db.Database;
import pl.taryfa.web.operations.Integrity;

@Command(
        name = "verify",
        description = "Recheck the numbering, sums and hashes of all stored documents. Taryfa may be running.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:All is sound.", "1:Something is not, and is listed.", "2:The database could not be read."})
final class VerifyCommand extends DatabaseCommand {
    private static final int UNSOUND = 1;

    @Override
    int work(Database database, PrintWriter out) throws SQLException {
        try (Connection snapshot = database.snapshot()) {
            var integrity = new Integrity(Migrated.jdbc(snapshot));
            List<String> faults = integrity.faults();
            faults.forEach(out::println);
            out.printf("Documents checked: %d. Faults: %d.%n", integrity.documents(), faults.size());
            return faults.isEmpty() ? ExitCode.OK : UNSOUND;
        }
    }
}
