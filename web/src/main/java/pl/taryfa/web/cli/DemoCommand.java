package pl.taryfa.web.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;
import pl.taryfa.web.demo.Demo;
import pl.taryfa.web.server.Server;

@Command(name = "demo", description = "Run the application with made-up data and a clock that starts on 1 April 2026.")
final class DemoCommand extends ServerCommand {

    DemoCommand() {
        super("taryfa-demo", Demo.PROFILE);
    }

    @Override
    void welcome(Server server, PrintWriter out) {
        out.println("The Taryfa demo is running at " + server.address());
        for (Demo.Login login : Demo.LOGINS) {
            out.printf(
                    "  login: %-14s password: %s  %s%n",
                    login.name(), Demo.PASSWORD, login.role().area());
        }
    }
}
