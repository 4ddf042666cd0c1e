package pl.taryfa.web.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.check.Comparison;
import pl.taryfa.web.check.Fa3Reader;
import pl.taryfa.web.check.InvoiceCheck;
import pl.taryfa.web.check.Received;
import pl.taryfa.web.pages.CsvExport;

@Command(
        name = "check",
        description =
                "Recompute a received FA(3) invoice or correction and print billed, expected and difference as CSV. Needs no database.",
        exitCodeOnExecutionException = Taryfa.FAULT,
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:Every position and total agrees.", "1:Some differ.", "2:A fault in the input."})
final class CheckCommand implements Callable<Integer> {
    private static final int DIFFERS = 1;
    private static final List<String> HEADER = List.of("position", "billed_pln", "expected_pln", "difference_pln");

    @Mixin
    private final Console console = new Console();

    @Mixin
    private final FolderMonth source = new FolderMonth();

    @Parameters(index = "1", paramLabel = "INVOICE.xml", description = "The document to check.")
    private Path invoice;

    @Option(
            names = "--after",
            paramLabel = "EARLIER.xml",
            description = "For a correction: each earlier document of its month, the invoice first.")
    private List<Path> earlier = new ArrayList<>();

    @Override
    public Integer call() {
        return console.run(() -> check(source.read(console)));
    }

    private int check(FolderPricing input) throws IOException {
        Optional<Received> document = Fa3Reader.read(console.existingFile(invoice), input.findings());
        List<Received> before = earlier.stream()
                .flatMap(path -> Fa3Reader.read(console.existingFile(path), input.findings()).stream())
                .toList();
        if (!console.report(input.findings())) {
            return Taryfa.FAULT;
        }
        InvoiceCheck.Result result = new InvoiceCheck(
                        input.parties(),
                        List.copyOf(input.parties().contracts().values()),
                        source.month(),
                        contract -> input.pricing(contract.activity(), source.month())
                                .price(contract.code()),
                        input.vatRates())
                .of(document.orElseThrow(), contract -> before);
        Comparison comparison = result.comparison();
        console.table(Stream.concat(
                Stream.of(HEADER),
                Stream.concat(comparison.positions().stream(), comparison.totals().stream())
                        .map(this::cellsOf)));
        result.remarks().forEach(remark -> console.warn(remark.in(console.language())));
        console.note(Text.of(
                "check.of", result.document().number(), comparison.month().contract(), source.month()));
        console.note(Text.of(comparison.agrees() ? "check.agrees" : "check.differs"));
        return comparison.agrees() ? ExitCode.OK : DIFFERS;
    }

    private List<String> cellsOf(Comparison.Row row) {
        return List.of(
                CsvExport.asText(row.nameIn(console.language())),
                row.billed().toString(),
                row.expected().toString(),
                row.difference().toString());
    }
}
