package pl.taryfa.web.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <Platnosc>   | <Rozliczenie><DoZaplaty>257111.73</DoZaplaty></Rozliczenie><Platnosc> | What it adds or deducts was not checked
            >UP-1<       | >UP-77<      | names contract UP-77
            >2026-03-31< | >2026-05-31< | ended on 2026-05-31
            <P_12>23     | <P_12>8      | VAT rate “8”, where “23” is expected
            """)
    void whatElseIsOddIsPointedOut(String sound, String odd, String remark) throws IOException {
        assertThat(check(invoice.replace(sound, odd)).err()).contains(remark);
        assertThat(check(invoice).err()).doesNotContain("warning");
    }

    /** Of the entry fee, 339.11 zł is the interruptible day. 722.94 zł with VAT is 889.22 zł. */
    @Test
    void aPositionMayBeSplitOrStatedGrossAndIsShownUnderItsIssuersNames() throws IOException {
        String rows = row("Ciągła", "46183.15", "") + row("Wyjście", "121138.32", "") + row("Przerywana", "339.11", "")
                + row("Redukcja", "889.22", "<P_12>23</P_12>").replace("P_11>", "P_11A>")
                + "<FaWiersz><P_7>Zobacz załącznik</P_7></FaWiersz>";

        Command check = check(withRows(rows));

        assertThat(check.exitCode()).as(check.out()).isZero();
        assertThat(check.out()).contains("(billed as “Ciągła; Przerywana”)\",46522.26,46522.26,0.00");
    }

    /** The operator gives its entry and exit fees one name. Its first invoice had 10 000 zł too much for the exits. */
    @Test
    void aCorrectionMayRepeatOneNameInAnyOrderOrReverseAPosition() throws IOException {
        String was = "<StanPrzed>1</StanPrzed>";
        Path first = Files.writeString(folder.resolve("first.xml"), invoice.replace("121138.32", "131138.32"));
        for (String rows : List.of(
                row("Stała", "46522.26", was)
                        + row("Stała", "131138.32", was)
                        + row("Stała", "121138.32", "")
                        + row("Stała", "46522.26", ""),
                row("Stała", "-131138.32", "") + row("Stała", "121138.32", ""))) {
            String correction = withRows(rows)
                    .replace(">VAT</Rodzaj", ">KOR</Rodzaj")
                    .replace("168383.52", "-10000")
                    .replace("38728.21", "-2300")
                    .replace("207111.73", "-12300");

            Command check = Command.run(
                    "check",
                    Case.PUBLISHED_INVOICE.folder(),
                    "--month",
                    "2026-03",
                    Files.writeString(folder.resolve("second.xml"), correction),
                    "--after",
                    first);

            assertThat(check.exitCode()).as(check.out()).isZero();
            assertThat(check.out()).contains("exit points (billed as “Stała”)\",-10000.00,-10000.00,0.00");
        }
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
            P_15>          | P_15Z>         | Faktura/Fa/P_15 is missing
            >2026-03-01<   | >2026-02-01<   | is for 2026-02, not for 2026-03
            <NIP>9         | <NIP>1         | No contract at hand
            """)
    void aFaultInTheFileIsNamed(String sound, String faulty, String named) throws IOException {
        Command check = check(invoice.replace(sound, faulty));

        assertThat(check.exitCode()).isEqualTo(2);
        assertThat(check.out()).isEmpty();
        assertThat(check.err()).contains(named);
    }

    private static String withRows(String rows) {
        return invoice.replaceFirst("(?s)<FaWiersz>.*</FaWiersz>", rows);
    }

    private static String row(String name, String net, String more) {
        return "<FaWiersz><P_7>%s</P_7><P_11>%s</P_11>%s</FaWiersz>".formatted(name, net, more);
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
