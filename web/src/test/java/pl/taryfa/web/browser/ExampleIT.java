package pl.taryfa.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfa.web.testing.Documents;
import pl.taryfa.web.testing.FilledDemo;
import pl.taryfa.web.testing.Program;

/** The curl script of the examples, run as the manual says. */
class ExampleIT {
    @TempDir
    Path folder;

    @Test
    void itBillsThePublishedInvoiceOnAnEmptyServer() throws Exception {
        try (Program server = FilledDemo.start(folder, Map.of(), "serve")) {
            var script = new ProcessBuilder(
                    Path.of("../examples/api/bill.sh").toAbsolutePath().toString(), server.firstAdminLink());
            Process process =
                    script.directory(folder.toFile()).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);

            assertThat(process.waitFor()).as(output).isZero();
            assertThat(output).containsPattern("PRZ/\\d{4}/00001: 207111.73 zł");
            assertThat(Documents.xmlValues(Files.readAllBytes(folder.resolve("invoice.xml")), "//P_15"))
                    .containsExactly("207111.73");
            assertThat(Documents.pdfText(Files.readAllBytes(folder.resolve("invoice.pdf"))))
                    .contains("207 111,73 PLN");
        }
    }
}
