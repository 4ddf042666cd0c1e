package pl.taryfa.common.tariff;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Sheet;
import pl.taryfa.common.text.Text;

/** Reads a tariff version from its file, in the printed or the flat form, as CSV or XLSX. */
public final class TariffFile {
    private TariffFile() {}

    /** The version in a file; empty if the file has faults, which are added to the findings. */
    public static Optional<TariffVersion> read(
            InputFile file, Function<ActivityKind, List<Parameter>> parameters, Findings findings) {
        return read(file, parameters, version -> List.of(), findings);
    }

    /** The same, with each objection as a fault in its value's cell. The checks see the values that could be read. */
    public static Optional<TariffVersion> read(
            InputFile file,
            Function<ActivityKind, List<Parameter>> parameters,
            Function<TariffVersion, List<Objection>> checks,
            Findings findings) {
        long faultsBefore = findings.faultCount();
        return findings.reading(file, () -> stated(file, findings))
                .flatMap(Function.identity())
                .flatMap(all -> new TariffReading(file.name(), all, false, findings).version(parameters, checks))
                .filter(version -> findings.faultCount() == faultsBefore);
    }

    /** Reads a flat file that passed its checks once before. */
    public static TariffVersion reread(InputFile file, Function<ActivityKind, List<Parameter>> parameters) {
        var findings = new Findings();
        return FlatTariff.read(file, findings)
                .flatMap(all ->
                        new TariffReading(file.name(), all, true, findings).version(parameters, version -> List.of()))
                .filter(version -> !findings.hasFaults())
                .orElseThrow(() -> new IllegalStateException("A stored tariff cannot be read: " + findings.faults()));
    }

    private static Optional<List<Stated>> stated(InputFile file, Findings findings) throws IOException {
        Optional<Sheet> printed = Sheet.open(file, PrintedReader::likeness);
        if (printed.isPresent()) {
            return Optional.of(PrintedReader.read(file.name(), printed.get(), findings));
        }
        Optional<List<Stated>> flat = FlatTariff.read(file, findings);
        if (flat.isEmpty()) {
            findings.fault(Finding.inFile(file.name(), Text.of("tariff.neither-form")));
        }
        return flat;
    }
}
