package pl.taryfa.web.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.money.Money;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Command;
import pl.taryfa.web.testing.Documents;

/** The operator's published invoice for March 2026: 168 383.52 zł net, 207 111.73 zł gross. */
class CheckCommandTest {
    private static String invoice;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeTheInvoice(@TempDir Path out) throws IOException {
        Command.run("calculate", Case.PUBLISHED_INVOICE.folder(), "--month", "2026-03", "--invoices", out);
        invoice = Files.readString(out.resolve("UP-1.xml"));
    }

    @Test
    void aCorrectInvoiceAgrees() throws IOException {
        Command check = check(invoice);

        assertThat(check.exitCode()).isZero();
        assertThat(check.out().lines())
                .startsWith("position,billed_pln,expected_pln,difference_pln")
                .endsWith(
                        "Net total,168383.52,168383.52,0.00",
                        "VAT,38728.21,38728.21,0.00",
                        "Gross total,207111.73,207111.73,0.00");
    }

    @Test
    void anotherIssuersNamesAndPrefixesDoNotMatter() throws IOException {
        String others = invoice.replaceAll("<P_7>[^<]*", "<P_7>Usługa")
                .replaceAll("(?s)<WarunkiTransakcji>.*</WarunkiTransakcji>", "")
                .replaceAll("<(/?)(?=[A-Z])", "<$1fa:")
                .replace("xmlns=", "xmlns:fa=");

        assertThat(check(others).exitCode()).isZero();
    }

    @Test
    void oneGroszInOnePositionIsFound() throws Exception {
        String first = Documents.xmlValues(invoice.getBytes(UTF_8), "//P_11").get(0);
        Money raised = Money.of(first).plus(Money.of("0.01"));

        Command check = check(invoice.replace("<P_11>" + first, "<P_11>" + raised));

        assertThat(check.exitCode()).isOne();
        assertThat(check.out().lines().filter(row -> row.endsWith(",0.01")))
                .singleElement()
                .asString()
                .contains(raised + "," + first);
    }

    @Test
    void aWrongTotalAndAPositionThatIsNotOwedAreFound() throws IOException {
        String stray = "<FaWiersz><NrWierszaFa>9</NrWierszaFa><P_7>=Opłata</P_7><P_11>50</P_11></FaWiersz>";

        Command check = check(invoice.replace("207111.73", "207173.23").replace("<Platnosc>", stray + "<Platnosc>"));

        assertThat(check.exitCode()).isOne();
        assertThat(check.out()).contains("'=Opłata,50.00,0.00,50.00", "Gross total,207173.23,207111.73,61.50");
    }

    @Test
    void anotherBankAccountIsPointedOut() throws IOException {
        assertThat(check(invoice.replaceFirst("<NrRB>\\w+", "<NrRB>PL74999000090000000000000001"))
                        .err())
                .contains("Ask the operator before you pay");
    }

    @Test
    void anEntityIsNeverResolved() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "SECRET");
        String doctype = "<!DOCTYPE Faktura [<!ENTITY x SYSTEM \"%s\">]><Faktura".formatted(secret.toUri());

        Command check = check(invoice.replaceFirst("<Faktura", doctype).replaceFirst("<P_7>", "<P_7>&x;"));

        assertThat(check.exitCode()).isEqualTo(2);
        assertThat(check.out() + check.err()).contains("DOCTYPE").doesNotContain("SECRET");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            </Faktura>     | ''             | not well-formed XML
            13775          | 12648          | not an invoice in the FA(3) structure
            >PLN<          | >EUR<          | Faktura/Fa/KodWaluty is “EUR”
            >207111.73<    | >207 111,73<   | Faktura/Fa/P_15: “207 111,73” is not an amount
            P_11>          | P_11A>         | Faktura/Fa/FaWiersz[1]/P_11 is missing
            >2026-03-01<   | >2026-02-01<   | is for 2026-02, not for 2026-03
            <NIP>9         | <NIP>1         | No contract at hand
            """)
    void aFaultInTheFileIsNamed(String sound, String faulty, String named) throws IOException {
        Command check = check(invoice.replace(sound, faulty));

        assertThat(check.exitCode()).isEqualTo(2);
        assertThat(check.out()).isEmpty();
        assertThat(check.err()).contains(named);
    }

    private Command check(String xml) throws IOException {
        return Command.run(
                "check",
                Case.PUBLISHED_INVOICE.folder(),
                "--month",
                "2026-03",
                Files.writeString(folder.resolve("invoice.xml"), xml));
    }
}
