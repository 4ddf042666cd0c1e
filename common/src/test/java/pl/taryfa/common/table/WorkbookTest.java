package pl.taryfa.common.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static pl.taryfa.common.testing.Workbooks.row;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfa.common.testing.Workbooks;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

class WorkbookTest {
    private static final Column<String> CODE = Column.required("code", Format.CODE);
    private static final Column<BigDecimal> AMOUNT = Column.optional("amount", Format.DECIMAL);
    private static final Column<BigDecimal> SHARE = Column.optional("share", Format.PERCENT);
    private static final Column<LocalDate> DAY = Column.optional("day", Format.DATE);
    private static final Layout LAYOUT = Layout.of("things.csv", CODE, AMOUNT, SHARE, DAY);
    private static final LocalDate MARCH_19 = LocalDate.of(2026, 3, 19);
    private static final byte[] CLEAN = sheet(sheet -> row(sheet, 3, "A", new BigDecimal("8.063"), null, MARCH_19));

    private final Findings findings = new Findings();

    @Test
    void numbersAndDatesAreReadAsTheyAreHeldAndNotAsTheyAreShown() {
        assertThat(read(CLEAN)).containsExactly("A|8.063||2026-03-19");
    }

    @Test
    void theNoiseOfBinaryArithmeticIsDropped() {
        assertThat(read(sheet(sheet -> row(sheet, 3, "A", new BigDecimal("0.30000000000000004")))))
                .containsExactly("A|0.3||");
    }

    @Test
    void aFormatThatShowsZerosOrAPercentageIsFollowed() {
        byte[] workbook = sheet(sheet -> {
            row(sheet, 3, 7, null, new BigDecimal("0.06"));
            sheet.style(3, 0).format("000").set();
            sheet.style(3, 2).format("0%").set();
        });

        assertThat(read(workbook)).containsExactly("007||6|");
    }

    @Test
    void datesCountedFrom1904AreTheSameDates() {
        byte[] workbook = Workbooks.edited(
                CLEAN,
                xml -> xml.replace("date1904=\"false\"", "date1904=\"true\"").replaceAll(">46100(\\.0)?<", ">44638<"));

        assertThat(read(workbook)).containsExactly("A|8.063||2026-03-19");
    }

    @Test
    void aCodeThatBecameADateIsRefusedInItsRow() {
        read(sheet(sheet -> row(sheet, 5, MARCH_19)));

        assertThat(findings.faults())
                .extracting(
                        Finding::row, Finding::column, fault -> fault.cause().key())
                .containsExactly(tuple(6L, "code", "cell.became-a-date"));
    }

    @Test
    void cellsMergedAcrossRowsOfDataAreRefusedButAMergedTitleIsNot() {
        assertThat(read(sheet(sheet -> row(sheet, 3, "A").range(0, 0, 1, 3).merge())))
                .containsExactly("A|||");

        read(sheet(sheet -> row(row(sheet, 3, "A", 1), 4, "B").range(3, 1, 4, 1).merge()));

        assertThat(findings.faults())
                .extracting(Finding::cause)
                .containsExactly(Text.of("table.merged-cells", "B4:B5"));
    }

    @Test
    void aDateLeftAsTextAmongDatesThatMayHaveBeenSwappedIsRefused() {
        read(sheet(sheet ->
                row(row(sheet, 3, "A", null, null, "28/01/2027"), 4, "B", null, null, LocalDate.of(2027, 3, 2))));

        assertThat(findings.faults())
                .extracting(Finding::row, fault -> fault.cause().key())
                .containsExactly(tuple(4L, "cell.mixed-dates"));
    }

    @Test
    void aSheetOfNotesIsPassedOverWithAWarning() {
        byte[] workbook = Workbooks.of(book -> {
            row(book.newWorksheet("Notes"), 0, "Sent by the dispatcher");
            row(row(book.newWorksheet("March"), 0, "code"), 1, "A");
        });

        assertThat(read(workbook)).containsExactly("A|||");
        assertThat(findings.warnings())
                .extracting(Finding::cause)
                .containsExactly(Text.of("table.sheet-passed-over", "Notes"));
    }

    @Test
    void twoSheetsOfDataAreNeverChosenBetween() {
        read(Workbooks.of(book ->
                Stream.of("March", "April").forEach(name -> row(row(book.newWorksheet(name), 0, "code"), 1, name))));

        assertThat(findings.faults())
                .extracting(Finding::cause)
                .containsExactly(Text.of("table.several-sheets", "March, April"));
    }

    @Test
    void anEntityInAWorkbookIsNotResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "B");
        String doctype = "<!DOCTYPE sst [<!ENTITY other SYSTEM \"%s\">]><sst ".formatted(other.toUri());

        assertThat(read(Workbooks.edited(
                        CLEAN, xml -> xml.replace("<sst ", doctype).replace(">A<", ">&other;<"))))
                .isEmpty();
        assertThat(findings.faults()).isNotEmpty();
    }

    @Property(seed = "5", tries = 400)
    void aWorkbookDamagedWithinGivesRowsOrFaultsThatCanBeShown(@ForAll Random random) {
        String letters = "<>\"/=0123456789-.EAZrst &";
        byte[] damaged = Workbooks.edited(CLEAN, xml -> {
            var text = new StringBuilder(xml);
            if (random.nextInt(xml.contains("<sheetData") ? 1 : 8) == 0) {
                text.setCharAt(random.nextInt(text.length()), letters.charAt(random.nextInt(letters.length())));
            }
            return text.toString();
        });
        var fresh = new WorkbookTest();

        assertThat(fresh.read(damaged)).hasSizeLessThan(2);
        assertThat(fresh.findings.faults())
                .allSatisfy(fault -> assertThat(fault.in(Language.POLISH)).startsWith("things.xlsx"));
    }

    @Property(seed = "6", tries = 400)
    void aDamagedArchiveGivesTheCleanRowsOrAFault(@ForAll Random random) {
        byte[] damaged = CLEAN.clone();
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
        var fresh = new WorkbookTest();

        List<String> rows = fresh.read(damaged);

        assertThat(fresh.findings.hasFaults() || rows.equals(List.of("A|8.063||2026-03-19")))
                .as("%s", rows)
                .isTrue();
    }

    private static byte[] sheet(Consumer<Worksheet> rows) {
        return Workbooks.of(book -> rows.accept(
                row(row(book.newWorksheet("Things"), 0, "Things in March"), 2, "Code", "Amount", "Share", "Day")));
    }

    private List<String> read(byte[] content) {
        List<String> rows = new ArrayList<>();
        new Table(InputFile.of("things.xlsx", content), LAYOUT, findings)
                .forEach(row -> rows.add(String.join(
                        "|", LAYOUT.columns().stream().map(row.written()::cell).toList())));
        return rows;
    }
}
