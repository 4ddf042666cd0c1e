package pl.taryfa.web.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Command;
import pl.taryfa.web.testing.Documents;

class CheckingCorrectionsTest extends BillingTest {
    private static final Case OVERRUNS = Case.named("published-overruns");

    @TempDir
    Path folder;

    private Path input;

    @BeforeEach
    void billBothStages() throws IOException {
        input = OVERRUNS.copyTo(Files.createDirectory(folder.resolve("input")));
        bill("2026-03");
        bill("2026-03");
    }

    @Test
    void theBasicInvoiceAndItsCorrectionEachAgreeAlone() throws IOException {
        List<Path> documents = documents();

        assertThat(check(documents.get(0)))
                .returns(0, Command::exitCode)
                .extracting(Command::err)
                .asString()
                .contains("a later correction should add");
        assertThat(check(documents.get(1)).exitCode()).isZero();
    }

    @Test
    void aCorrectionDiffersOnceTheCustomersOwnDataSaysOtherwise() throws IOException {
        Files.writeString(
                input.resolve("bookings.csv"),
                "PP-X,UP-1,300001,monthly,firm,2026-03-01,2026-03-31,100\n",
                StandardOpenOption.APPEND);

        List<Path> documents = documents();
        Command check =
                Command.run("check", input, "--month", "2026-03", documents.get(1), "--after", documents.get(0));

        assertThat(check.exitCode()).isOne();
        assertThat(check.out()).as("0.3808 × 1.25 × 100 × 743 / 100").contains(",0.00,353.67,-353.67");
    }

    @Test
    void aSecondCorrectionAgreesAfterItsPredecessorsWhetherItStatesBothSidesOrTheDifference() throws Exception {
        save(InputFile.of(Files.writeString(
                input.resolve("bookings.csv"),
                "PP-X,UP-1,300001,daily,firm,2026-03-02,2026-03-02,100\n",
                StandardOpenOption.APPEND)));
        bill("2026-03");
        List<Path> documents = documents();
        String xml = Files.readString(documents.get(2));
        String net = Documents.xmlValues(xml.getBytes(UTF_8), "//P_13_1").get(0);
        Path difference = Files.writeString(
                folder.resolve("difference.xml"),
                xml.replaceFirst(
                        "(?s)<FaWiersz>.*</FaWiersz>",
                        "<FaWiersz><NrWierszaFa>1</NrWierszaFa><P_7>Korekta</P_7><P_11>%s</P_11></FaWiersz>"
                                .formatted(net)));

        for (Path last : List.of(documents.get(2), difference)) {
            Command check = Command.run(
                    "check",
                    input,
                    "--month",
                    "2026-03",
                    last,
                    "--after",
                    documents.get(0),
                    "--after",
                    documents.get(1));
            assertThat(check.exitCode()).as(check.out() + check.err()).isZero();
        }
    }

    private Command check(Path document) {
        return Command.run("check", input, "--month", "2026-03", document);
    }

    private List<Path> documents() throws IOException {
        List<Path> paths = new ArrayList<>();
        for (byte[] xml : xmlOf("UP-1", "2026-03")) {
            paths.add(Files.write(folder.resolve(paths.size() + ".xml"), xml));
        }
        return paths;
    }
}
