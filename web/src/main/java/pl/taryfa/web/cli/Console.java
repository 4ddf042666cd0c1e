package pl.taryfa.web.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** What the commands that need no database share: their language, and the way in which they report. */
final class Console {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--polish", description = "Write messages and notes in Polish.")
    private boolean polish;

    Language language() {
        return polish ? Language.POLISH : Language.ENGLISH;
    }

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    /** Runs a command's work and gives its exit code. A refusal or a file that cannot be read is a fault. */
    int run(Work work) {
        try {
            return work.exitCode();
        } catch (Refusal refusal) {
            error(refusal.reason().in(language()));
        } catch (IOException e) {
            error(Text.of("calculate.io", e).in(language()));
        }
        return Taryfa.FAULT;
    }

    @FunctionalInterface
    interface Work {
        int exitCode() throws IOException;
    }

    Path existingFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new ParameterException(
                    command.commandLine(),
                    Text.of("calculate.no-folder", folder).in(language()));
        }
        return folder;
    }

    InputFile existingFile(Path file) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new ParameterException(
                    command.commandLine(), Text.of("calculate.no-file", file).in(language()));
        }
        return InputFile.of(file);
    }

    void table(Stream<List<String>> rows) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out());
        rows.forEach(csv::writeRecord);
        csv.flush();
    }

    /** True if there are no faults. */
    boolean report(Findings findings) {
        findings.warnings().forEach(warning -> warn(warning.in(language())));
        findings.faults().forEach(fault -> error(fault.in(language())));
        if (findings.faultCount() > Findings.MOST_LISTED) {
            error(Text.of("import.more-faults", findings.faultCount() - Findings.MOST_LISTED)
                    .in(language()));
        }
        return !findings.hasFaults();
    }

    void note(Text note) {
        command.commandLine().getErr().println(note.in(language()));
    }

    void warn(String message) {
        note(Text.of("calculate.warning", message));
    }

    void error(String message) {
        note(Text.of("calculate.error", message));
    }
}
