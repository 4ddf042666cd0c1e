package pl.taryfa.web.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.testing.Workbooks;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.tariffs.TariffExport;
import pl.taryfa.web.tariffs.Tariffs;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Command;
import pl.taryfa.web.testing.Documents;
import pl.taryfa.web.testing.Tariff19;

class CalculateCommandTest {

    @TempDir
    Path folder;

    @TempDir
    Path out;

    @BeforeEach
    void startFromThePublishedInvoice() throws IOException {
        Case.PUBLISHED_INVOICE.copyTo(folder);
    }

    @ParameterizedTest
    @MethodSource("pl.taryfa.web.testing.Case#all")
    void everyCaseAgreesToTheGrosz(Case example) throws IOException {
        for (String month : example.months()) {
            Command run = Command.run("calculate", example.folder(), "--month", month);

            assertThat(run.exitCode()).isZero();
            assertThat(Case.totals(run.out())).isEqualTo(example.expected(month));
        }
    }

    @Test
    void theDraftOfAnActivityWithoutStagesHoldsAllItsCharges() throws Exception {
        Case lng = Case.named("lng");
        Command.run("calculate", lng.folder(), "--month", "2026-03", "--invoices", out);

        Money all = Money.sum(
                lng.expected("2026-03").entrySet(),
                total -> total.getKey().startsWith("UR-1 ") ? total.getValue() : Money.ZERO);
        assertThat(Documents.xmlValues(Files.readAllBytes(out.resolve("UR-1.xml")), "//P_13_1"))
                .containsExactly(all.toString());
    }

    @Test
    void itRunsWithNoSpringOrDatabaseOnTheClassPathAtAll() throws Exception {
        String classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> !Path.of(entry)
                        .getFileName()
                        .toString()
                        .matches(".*(spring|hibernate|postgres|jakarta|tomcat).*"))
                .collect(joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var command =
                new ProcessBuilder(java, "-cp", classPath, Taryfa.class.getName(), "calculate", folder.toString());
        command.command().addAll(List.of("--month", "2026-03", "--invoices", out.toString()));

        Process process = command.redirectErrorStream(true).start();

        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("UP-1,300007,capacity,339.11");
        assertThat(out.resolve("UP-1.pdf")).isNotEmptyFile();
    }

    @Test
    void aFaultPrintsNoChargesAndNamesItsPlace() throws IOException {
        edit("bookings.csv", "18000", "18.000");

        Command run = calculate("2026-03");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .startsWith(
                        "error: bookings.csv, row 3, column capacity_kwh_h: “18.000” could be thousands or a fraction.");
    }

    @Test
    void warningsGoToStandardErrorInTheLanguageAsked() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "x");

        Command run = calculate("2026-03", "--polish");

        assertThat(run.exitCode()).isZero();
        assertThat(run.err())
                .contains("ostrzeżenie: notes.txt: Ten plik nie został wczytany.", "brak pomiarów dla 743 z 743");
    }

    @Test
    void aMonthWithoutATariffIsNeverPricedWithLastYears() {
        Command run = calculate("2025-12");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("UP-1 is not billed: No tariff is in force for 2025-12-01 – 2025-12-31.");
    }

    @Test
    void aContractThatCannotBeBilledDoesNotHoldUpTheOthers() throws IOException {
        edit("contracts.csv", "UP-1,", "UR-9,K1,regasification,2024-01-01\nUP-1,");
        Files.writeString(
                folder.resolve("lng-orders.csv"),
                "order,contract,service,from,to,quantity\nR,UR-9,regasification,2026-03-01,2026-03-01,1");
        Files.writeString(
                folder.resolve("lng-days.csv"),
                "contract,gas_day,sendout_kwh,unloaded_kwh,programme_max_kwh\nUR-9,2026-03-01,0,5,1");

        Command run = calculate("2026-03");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("UR-9 is not billed: WZL is missing");
        assertThat(Case.totals(run.out())).isEqualTo(Case.PUBLISHED_INVOICE.expected());
    }

    @Test
    void aTariffInTheFolderTakesPrecedenceOnItsDays() throws IOException {
        addTariff("raised.csv", "2026-03-19");

        Command run = calculate("2026-03");

        // The daily exit booking of 19 March: 0.5 × 1.95 × 1000 × 24 / 100
        assertThat(Case.totals(run.out())).containsEntry("UP-1 300006 capacity", Money.of("234.00"));
        assertThat(run.err())
                .contains("tariffs/raised.csv: This tariff is used in place of tariff 19 on 2026-03-19 – 2026-12-31.");
    }

    @Test
    void aDownloadedWorkbookInTheFolderIsReadWhileASpreadsheetHasItOpen() throws IOException {
        byte[] download = new TariffExport(Tariffs.shipped().versions().get(0), Language.POLISH).asWorkbook();
        Path tariffs = Files.createDirectories(folder.resolve("tariffs"));
        Files.write(
                tariffs.resolve("raised.xlsx"), Workbooks.edited(download, xml -> xml.replace(">0.3808<", ">0.5<")));
        Files.writeString(tariffs.resolve("~$raised.xlsx"), "lock");

        assertThat(Case.totals(calculate("2026-03").out())).containsEntry("UP-1 300006 capacity", Money.of("234.00"));
    }

    @Test
    void draftsAreTaxedAtTheFoldersRateOfVat() throws Exception {
        Files.writeString(folder.resolve("vat-rates.csv"), "from,percent\n2026-03-31,8");

        assertThat(calculate("2026-03", "--invoices", out).err()).doesNotContain("vat-rates");
        assertThat(Documents.xmlValues(Files.readAllBytes(out.resolve("UP-1.xml")), "//P_12"))
                .containsOnly("8");
    }

    @Test
    void twoTariffsInTheFolderMayNotOverlap() throws IOException {
        addTariff("a.csv", "2026-03-19");
        addTariff("b.csv", "2026-12-31");

        assertThat(calculate("2026-03").err())
                .contains("error: tariffs/b.csv: This tariff overlaps tariff 19a on 2026-12-31.");
    }

    @Test
    void draftInvoicesAreWrittenUnderTheContractsName() throws Exception {
        assertThat(calculate("2026-03", "--invoices", out).exitCode()).isZero();

        assertThat(Documents.xmlValues(Files.readAllBytes(out.resolve("UP-1.xml")), "//P_15"))
                .containsExactly("207111.73");
        assertThat(Documents.pdfText(Files.readAllBytes(out.resolve("UP-1.pdf"))))
                .contains("PROJEKT. To nie jest faktura", "207 111,73 PLN");
    }

    @Test
    void aContractsCodeStaysTextInFileNamesAndSpreadsheets() throws IOException {
        edit("contracts.csv", "UP-1", "=1/../../x");
        edit("bookings.csv", "UP-1", "=1/../../x");

        Command run = calculate("2026-03", "--invoices", out);

        assertThat(run.out()).contains("\n'=1/../../x,300001,").doesNotContain("\n=");
        assertThat(out.resolve("%3D1%2F..%2F..%2Fx.pdf")).exists();
    }

    @Test
    void linesNeedNoSellerButInvoicesDo() throws IOException {
        Files.delete(folder.resolve("operators.csv"));

        assertThat(calculate("2026-03").exitCode()).isZero();
        assertThat(calculate("2026-03", "--invoices", out).err()).contains("Upload operators.csv");
    }

    @Test
    void wrongArgumentsAreExplained() {
        assertThat(calculate("2026-3").err()).contains("“2026-3” is not a month");
        assertThat(Command.run("calculate", folder.resolve("absent"), "--month", "2026-03")
                        .err())
                .contains("absent is not a folder");
        assertThat(Command.run().exitCode()).isEqualTo(2);
    }

    private Command calculate(String month, Object... more) {
        return Command.run(Stream.concat(Stream.of("calculate", folder, "--month", month), Stream.of(more))
                .toArray());
    }

    private void edit(String file, String from, String to) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(from, to));
    }

    private void addTariff(String file, String from) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("tariffs")).resolve(file),
                Tariff19.withExitRate("0.5000", "19a", from, "2026-12-31"));
    }
}
