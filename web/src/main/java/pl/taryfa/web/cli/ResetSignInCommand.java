package pl.taryfa.web.cli;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;
import pl.taryfa.db.Database;
import pl.taryfa.web.access.Rescue;

@Command(
        name = "reset-sign-in",
        description =
                "Drop an account's second factor and OpenID sign-in, and print a link that sets its password. Taryfa may be running.")
final class ResetSignInCommand extends DatabaseCommand {
    @Parameters(paramLabel = "LOGIN", description = "The account's login.")
    private String login = "";

    @Override
    int work(Database database, PrintWriter out) throws SQLException {
        try (Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            String link = new Rescue(Migrated.jdbc(connection), Clock.systemUTC())
                    .of(login)
                    .orElseThrow(() -> new SQLException("There is no enabled account %s.".formatted(login)));
            connection.commit();
            out.println("Within an hour, open this path at Taryfa's address: " + link);
            return ExitCode.OK;
        }
    }
}
