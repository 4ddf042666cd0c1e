package pl.taryfa.web.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.testing.Workbooks;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.imports.Intake;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Command;

/** Every layout, saved as people save it, gives the clean file's result. */
class SavedFormsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("pl.taryfa.web.testing.Case#all")
    void aCaseSavedByAPolishSpreadsheetGivesTheSameBill(Case example) throws IOException {
        for (Path path : example.paths()) {
            Optional<Layout> layout = layoutOf(path);
            if (layout.isPresent()) {
                Files.write(folder.resolve(path.getFileName()), inPolish(layout.get(), rowsOf(path)));
            }
        }
        assertSameBill(example);
    }

    @ParameterizedTest
    @MethodSource("pl.taryfa.web.testing.Case#all")
    void aCaseSavedAsWorkbooksGivesTheSameBill(Case example) throws IOException {
        for (Path path : example.paths()) {
            Optional<Layout> layout = layoutOf(path);
            if (layout.isPresent()) {
                Files.write(folder.resolve(layout.get().name() + ".xlsx"), asWorkbook(rowsOf(path)));
            }
        }
        assertSameBill(example);
    }

    @Test
    void theExchangesDownloadLoadsAsPrices() {
        String download = """
        indeksy RDNg dla okresu od;2026-03-01;do;2026-03-02;

        data dostawy;indeks;kurs (PLN/MWh);wolumen (MWh)
        2026-03-01;TGEgasDA;150.25;1000.00
        2026-03-02;TGEgasDA;-;0.00
        """;
        var intake = new Intake(
                List.of(InputFile.of("tge-day-ahead-indices.csv", download.getBytes(StandardCharsets.UTF_8))),
                Parties.NONE);

        assertThat(intake.prices(FactRows.NONE).rows(PricesFile.FILE).values())
                .map(row -> PricesFile.FILE.layout().columns().stream()
                        .map(row.cells()::cell)
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .containsExactly(List.of("TGEgasDA", "2026-03-01", "2026-03-01", "150.25"));
        assertThat(intake.findings().faults()).isEmpty();
    }

    private void assertSameBill(Case example) throws IOException {
        for (String month : example.months()) {
            Command run = Command.run("calculate", folder, "--month", month);

            assertThat(run.err()).doesNotContain("error");
            assertThat(Case.totals(run.out())).isEqualTo(example.expected(month));
        }
    }

    private static byte[] inPolish(Layout anyForm, List<List<String>> rows) {
        Layout layout = anyForm.forms().stream()
                .filter(form ->
                        form.columns().stream().map(Column::name).toList().containsAll(rows.get(0)))
                .findFirst()
                .orElseThrow();
        List<Column<?>> columns =
                rows.get(0).stream().<Column<?>>map(layout::column).toList();
        var text = new StringJoiner("\r\n").add("Zestawienie za miesiąc;;").add("");
        text.add(columns.stream()
                .map(column -> quoted(
                        column.name().matches("\\d+")
                                ? column.name()
                                : layout.labelOf(column).in(Language.POLISH)))
                .collect(joining(";")));
        for (List<String> row : rows.subList(1, rows.size())) {
            text.add(IntStream.range(0, row.size())
                    .mapToObj(i -> quoted(" " + inPolish(columns.get(i).format(), row.get(i))))
                    .collect(joining(";")));
        }
        return text.toString().getBytes(StandardCharsets.UTF_16);
    }

    private static String inPolish(Format<?> format, String cell) {
        return switch (format.kind()) {
            case NUMBER -> Language.POLISH.numbers(cell);
            case DATE, TIME -> cell.replaceFirst("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1");
            case CHOICE ->
                format.choices().stream()
                        .filter(choice -> choice.code().equals(cell))
                        .map(choice -> choice.label().in(Language.POLISH))
                        .findFirst()
                        .orElse(cell);
            case CODE, TEXT, MONTH -> cell;
        };
    }

    /** A spreadsheet makes a number or a date of whatever looks like one, codes too. */
    private static byte[] asWorkbook(List<List<String>> rows) {
        return Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Arkusz1");
            IntStream.range(0, rows.size())
                    .forEach(i -> Workbooks.row(
                            sheet,
                            i,
                            rows.get(i).stream().map(SavedFormsTest::typed).toArray()));
        });
    }

    private static Object typed(String cell) {
        if (cell.matches("\\d{4}-\\d\\d(-\\d\\d)?")) {
            return LocalDate.parse((cell + "-01").substring(0, 10));
        }
        return cell.matches("-?(0|[1-9]\\d{0,11})(\\.\\d+)?") ? new BigDecimal(cell) : cell;
    }

    private static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    private static List<List<String>> rowsOf(Path path) throws IOException {
        return CsvReader.builder().ofCsvRecord(Files.readString(path)).stream()
                .map(CsvRecord::getFields)
                .toList();
    }

    private static Optional<Layout> layoutOf(Path path) {
        return Intake.layouts().stream()
                .filter(layout -> layout.isNameOf(path.getFileName().toString()))
                .findFirst();
    }
}
