package pl.taryfa.web.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;
import pl.taryfa.web.server.Server;

@Command(
        name = "serve",
        description =
                "Run the application. A new installation is empty, and prints a one-time link that creates the first admin.")
final class ServeCommand extends ServerCommand {

    ServeCommand() {
        super("taryfa-data");
    }

    @Override
    void welcome(Server server, PrintWriter out) {
        out.println("Taryfa is running at " + server.address());
        server.firstAdminLink()
                .ifPresent(link -> out.println("Create the first admin with this one-time link: " + link));
    }
}
