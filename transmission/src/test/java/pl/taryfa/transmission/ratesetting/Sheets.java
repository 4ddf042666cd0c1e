package pl.taryfa.transmission.ratesetting;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;

/** Fills in a rate sheet as its form does. */
final class Sheets {
    final Findings findings = new Findings();

    /** Each cell is {@code column=value}. */
    Optional<RateSheet.Result> workOut(RateSheet sheet, String cells) {
        List<String[]> pairs = Stream.of(cells.strip().split("\\s+"))
                .map(cell -> cell.split("=", 2))
                .toList();
        String file = IntStream.range(0, 2)
                .mapToObj(row ->
                        String.join(";", pairs.stream().map(pair -> pair[row]).toList()) + "\n")
                .reduce("", String::concat);
        return sheet.workOut(InputFile.of("form", file.getBytes(StandardCharsets.UTF_8)), findings);
    }

    List<String> faults() {
        return findings.faults().stream()
                .map(fault -> fault.column() + " " + fault.cause().key())
                .toList();
    }
}
