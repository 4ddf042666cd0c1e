package pl.taryfa.web.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Text;

class Mt940FileTest {
    private static final String STATEMENT = """
            :20:ST260102
            :25:/PL57999000097171906642660037
            :28C:1/1
            :60F:C251231PLN100,
            :61:2512310102CN1500,5NTRFNONREF//B1
            :86:020~00VE02~20Faktura PRZ/2025/0~210012 żółć
            ~32ZAKŁADY ŚLĄSKIE~38PL74999000090000000000000001
            :61:260102DN0,50NCHGNONREF
            :86:Opłata za prowadzenie
             rachunku
            :61:2601020102RCN100,00NTRFNONREF//B3
            :62F:C260102PLN1500,00
            -
            """;

    private final Findings findings = new Findings();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1250", "ISO-8859-2", "IBM852"})
    void itReadsSignsDaysAndPolishLettersInEachCodePage(String encoding) {
        String own = "PL57999000097171906642660037";
        LocalDate day = LocalDate.of(2026, 1, 2);

        assertThat(read(STATEMENT.replace("\n", "\r\n").getBytes(Charset.forName(encoding))))
                .containsExactly(
                        new Booking(
                                own,
                                day,
                                Money.of("1500.50"),
                                "ZAKŁADY ŚLĄSKIE",
                                "PL74999000090000000000000001",
                                "Faktura PRZ/2025/00012 żółć",
                                "B1",
                                false),
                        new Booking(own, day, Money.of("-0.50"), "", "", "Opłata za prowadzenie rachunku", "", false),
                        new Booking(own, day, Money.of("-100"), "", "", "", "B3", true));
        assertThat(findings.faults()).isEmpty();
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void severalStatementsAreReadWithOrWithoutTheirEnvelopes() {
        String wrapped =
                "{1:F01AAAAPLPWAXXX0000000000}{2:I940AAAAPLPWXXXXN}{4:\n" + STATEMENT.strip() + "}{5:{CHK:1}}\n";

        assertThat(read((wrapped + STATEMENT + wrapped).getBytes(UTF_8))).hasSize(9);
        assertThat(findings.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ":62F:C260102PLN1500,00 | ''            | 1 | bank.field-missing",
                "PLN100,                | EUR100,       | 1 | bank.currency",
                "DN0,50                 | DN0,505       | 8 | bank.entry-unreadable",
                ":61:260102D            | :61:261302D   | 8 | bank.entry-unreadable"
            })
    void aFaultNamesItsLine(String sound, String spoilt, long line, String key) {
        read(STATEMENT.replace(sound, spoilt).getBytes(UTF_8));

        assertThat(findings.faults())
                .extracting(Finding::row, fault -> fault.cause().key())
                .containsExactly(tuple(line, key));
    }

    /** The second has had entries taken out, and so does not add up. */
    @Test
    @EnabledIfEnvironmentVariable(named = "TARYFA_MT940_SAMPLES", matches = ".+")
    void itReadsARealBanksFiles() throws IOException {
        Path samples = Path.of(System.getenv("TARYFA_MT940_SAMPLES"));

        assertThat(read(Files.readAllBytes(samples.resolve("mbank_mt940.sta"))))
                .hasSize(3)
                .extracting(Booking::amount, Booking::title, Booking::partyAccount)
                .containsOnly(tuple(Money.of("0.01"), "PRZELEW SRODKOW", "PL56114010810000267002001001"));
        assertThat(findings.warnings()).isEmpty();
        assertThat(read(Files.readAllBytes(samples.resolve("mbank_with_newline_in_tnr.sta"))))
                .extracting(Booking::amount, Booking::reference, Booking::partyAccount)
                .containsExactly(
                        tuple(Money.of("45"), "MB170201323000", ""), tuple(Money.of("44"), "MB170201327968", ""));
        assertThat(findings.warnings())
                .extracting(Finding::cause)
                .containsExactly(Text.of("bank.balance-differs", "89.46", "860.17"));
    }

    private List<Booking> read(byte[] content) {
        InputFile file = InputFile.of("statement.sta", content);
        assertThat(Mt940File.is(file)).isTrue();
        return Mt940File.read(file, findings);
    }
}
