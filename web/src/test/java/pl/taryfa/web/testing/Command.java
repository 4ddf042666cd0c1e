package pl.taryfa.web.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import pl.taryfa.web.cli.Taryfa;

/** The outcome of a {@code taryfa} command run in this process. */
public record Command(int exitCode, String out, String err) {

    public static Command run(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
        int exitCode = Taryfa.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Command(exitCode, out.toString(), err.toString());
    }
}
