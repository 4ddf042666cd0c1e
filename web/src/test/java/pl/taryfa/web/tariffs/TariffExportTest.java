package pl.taryfa.web.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.FlatTariff;
import pl.taryfa.common.tariff.Slot;
import pl.taryfa.common.tariff.TariffDifference;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.tariff.TariffFile;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.testing.Documents;

class TariffExportTest {
    private static final TariffVersion OF_2027 = Tariffs.shipped().versions().get(1);
    private static final String CSV =
            new String(new TariffExport(OF_2027, Language.POLISH).asCsv(), StandardCharsets.UTF_8);

    private final Findings findings = new Findings();

    static Stream<Arguments> shipped() {
        return Tariffs.shipped().versions().stream()
                .flatMap(version -> Stream.of(Language.values())
                        .map(language -> Arguments.of(Named.of(version.name(), version), language)));
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void aDownloadReadsBackAsItsVersionInEveryForm(TariffVersion version, Language language) {
        var export = new TariffExport(version, language);

        for (byte[] content : List.of(
                export.asCsv(), export.asWorkbook(), FlatTariff.write(version).getBytes(StandardCharsets.UTF_8))) {
            assertThat(read(content).map(TariffExportTest::inOrder)).contains(inOrder(version));
        }
        assertThat(findings.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Ewy;0,3275;pkt 4.2.1        | Ewy;dużo;pkt 4.2.1      | 13 B cell.not-a-number
        Ewy;0,3275;pkt 4.2.1        | Ewy;-0,3275;pkt 4.2.1   | 13 B cell.negative
        Ewy;0,3275;pkt 4.2.1        | Ewy;0,3275;             | 13 C cell.empty
        Ewy;0,3275;pkt 4.2.1        | Ewx;0,3275;pkt 4.2.1    | 13 A cell.not-one-of
        Ewy;0,3275;pkt 4.2.1        | Ewy;0;3275;pkt 4.2.1    | 13 C tariff.row-shifted
        Ewy;0,3275;pkt 4.2.1;       | Ewy;0,3275;pkt 4.2.1;;7 | 13 E tariff.stray-cell
        Ewy;0,3275;pkt 4.2.1        | Ewe;0,3275;pkt 4.2.1    | 13 A table.repeated
        Ewy;0,3275;pkt 4.2.1        | Ewy;0,3275;4.02.2001    | 13 C cell.became-a-date
        [rate]                      | [rates]                 | 10 B tariff.unknown-parameter
        [unit];gr/(kWh/h)/h         | [unit];zł/(kWh/h)/h     | 11 B tariff.wrong-unit
        2027-12-31                  | 31.12.2026              | 7 B cell.ends-before-start
        2027-01-01                  | 46388                   | 6 B cell.serial-day
        [quarterly];1,10            | [quarterly];1,51        | 21 B bounds.multiplier
        276,85;4;                   | 276,85;13;              | 88 C cell.above
        [daily];1,60                | [daily];0,9             | 23 B bounds.multiplier-unreasoned
        """)
    void aFaultIsReportedOnceAtItsCell(String old, String replacement, String fault) {
        assertThat(read(CSV.replaceFirst(Pattern.quote(old), replacement).getBytes(StandardCharsets.UTF_8)))
                .isEmpty();
        assertThat(findings.faults())
                .map(found -> "%d %s %s"
                        .formatted(found.row(), found.column(), found.cause().key()))
                .containsExactly(fault);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"223 398|223398", "223.398,50|223398.50", "223.398|", "223,398|"})
    void anAmountIsReadOnlyIfItsThousandsAreBeyondDoubt(String written, String value) {
        Optional<TariffVersion> version = read(CSV.replace("223398", written).getBytes(StandardCharsets.UTF_8));

        assertThat(version.stream()
                        .flatMap(read -> read.entries().stream())
                        .filter(entry -> entry.parameter().name().equals("compression-fee"))
                        .map(TariffEntry::value))
                .isEqualTo(Stream.ofNullable(value).toList());
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void aDownloadSavedInWindows1250KeepsItsValues(TariffVersion version, Language language) {
        String text = new String(new TariffExport(version, language).asCsv(), StandardCharsets.UTF_8).substring(1);

        TariffVersion read =
                read(text.getBytes(Charset.forName("windows-1250"))).orElseThrow();

        assertThat(TariffDifference.between(version, read, Tariffs.parameters(version.activity())))
                .noneMatch(difference -> difference.isOfValue() || difference.isOfClause());
    }

    @Test
    void nothingThatAnAdminWroteBecomesAFormula() throws IOException {
        TariffVersion version = OF_2027.headed("=1+1", OF_2027.period(), "@SUM(A1)")
                .with(List.of(OF_2027.entries().get(0).citing("+1").noting("x;=2+2")));
        var export = new TariffExport(version, Language.ENGLISH);

        assertThat(new String(export.asCsv(), StandardCharsets.UTF_8)).doesNotContainPattern("(?m)(^|[,;]\"?)[=+@-]");
        assertThat(Documents.sheetRows(export.asWorkbook(), 0))
                .flatMap(row -> row.stream().filter(Objects::nonNull).toList())
                .allMatch(cell -> cell.getFormula() == null);
        assertThat(read(export.asWorkbook()).map(TariffExportTest::inOrder)).contains(inOrder(version));
    }

    @Property(seed = "7", tries = 600)
    void aDamagedFileGivesAVersionThatCanBeStoredOrFaultsThatCanBeShown(@ForAll Random random, @ForAll boolean flat) {
        List<String> scraps = List.of(
                ";",
                ",",
                "\"",
                "\n",
                "[",
                "]",
                "[table]",
                "[unit]",
                "-",
                "9",
                "1E+99",
                "%",
                "=\"\"",
                "\u0000",
                "𝔤",
                " ",
                ".",
                "#REF!",
                "9".repeat(300));
        var text = new StringBuilder(flat ? FlatTariff.write(OF_2027) : CSV);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int place = random.nextInt(random.nextBoolean() ? 600 : text.length());
            text.replace(place, place + random.nextInt(4), scraps.get(random.nextInt(scraps.size())));
        }
        var fresh = new TariffExportTest();

        Optional<TariffVersion> version = fresh.read(text.toString().getBytes(StandardCharsets.UTF_8));

        assertThat(version.isPresent()).isNotEqualTo(fresh.findings.hasFaults());
        assertThat(fresh.findings.faults())
                .allSatisfy(fault -> assertThat(fault.in(Language.POLISH)).startsWith("tariff"));
        version.ifPresent(sound -> assertThat(TariffFile.reread(
                        InputFile.of("stored", FlatTariff.write(sound).getBytes(StandardCharsets.UTF_8)),
                        Tariffs::parameters))
                .isEqualTo(sound));
    }

    private Optional<TariffVersion> read(byte[] content) {
        return TariffFile.read(InputFile.of("tariff", content), Tariffs::parameters, Tariffs::objectionsTo, findings);
    }

    private static TariffVersion inOrder(TariffVersion version) {
        return version.with(Slot.of(Tariffs.parameters(version.activity())).stream()
                .flatMap(slot -> slot.in(version).stream())
                .toList());
    }
}
