package pl.taryfa.common.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import pl.taryfa.common.testing.Workbooks;
import pl.taryfa.common.text.Text;

class LimitsTest {
    private static final Column<String> CODE = Column.required("code", Format.CODE);
    private static final Layout LAYOUT = Layout.of("things.csv", CODE, Column.optional("name", Format.TEXT));

    @Test
    void aHugeFileIsRefusedAtTheFirstLimitThatItPasses() {
        assertThat(refusalOf(gigabyteOf("x".repeat(999) + "\n"))).isEqualTo(Text.of("table.too-large", 500));
        assertThat(refusalOf(gigabyteOf("x\n"))).isEqualTo(Text.of("table.too-many-rows", 10_000_000));
        assertThat(refusalOf(gigabyteOf("x"))).isEqualTo(Text.of("table.row-too-long", 1));
        assertThat(refusalOf(gigabyteOf("PK\3\4"))).isEqualTo(Text.of("table.too-large", 100));
    }

    @Test
    void aLongCellIsRefused() {
        byte[] content = ("code,name\nA," + "x".repeat(257)).getBytes(StandardCharsets.UTF_8);

        assertThat(refusalOf(InputFile.of("things.csv", content))).isEqualTo(Text.of("cell.too-long", 257, 256));
    }

    @Test
    void aSmallWorkbookThatUnpacksToMuchIsRefusedUnparsed() throws IOException {
        assertThat(refusalOf(archive("xl/sharedStrings.xml", 65))).isEqualTo(Text.of("table.too-much-text", 64));
        assertThat(refusalOf(archive("xl/worksheets/sheet1.xml", 9))).isEqualTo(Text.of("table.row-too-long", 8));
    }

    @Test
    void aWorkbookThatDeclaresTooMuchIsRefusedWithoutUnpacking() throws IOException {
        byte[] content = archive("xl/worksheets/sheet1.xml", 1).source().open().readAllBytes();
        int directory = new String(content, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 1_001 << 20);

        assertThat(refusalOf(InputFile.of("things.xlsx", content)))
                .isEqualTo(Text.of("table.unpacks-too-large", 1_000));
    }

    @Test
    void aCellInAColumnThatNoSpreadsheetHasIsRefused() {
        byte[] workbook = Workbooks.of(book -> Workbooks.row(book.newWorksheet("Things"), 0, "code"));
        byte[] farOff = Workbooks.edited(workbook, xml -> xml.replace(" r=\"A1\"", " r=\"ZZZZZZ1\""));

        assertThat(refusalOf(InputFile.of("things.xlsx", farOff))).isEqualTo(Text.of("table.damaged-workbook"));
    }

    @Test
    void rowsThatEachReachTheLastColumnAreRefusedOnceTheyAddUp() {
        byte[] workbook = Workbooks.of(book -> Workbooks.row(book.newWorksheet("Things"), 0, "code"));
        String rows = IntStream.range(2, 4_000)
                .mapToObj(row -> "<row r=\"%d\"><c r=\"XFD%d\"/></row>".formatted(row, row))
                .collect(Collectors.joining());

        assertThat(refusalOf(InputFile.of(
                        "things.xlsx",
                        Workbooks.edited(workbook, xml -> xml.replace("</sheetData>", rows + "</sheetData>")))))
                .isEqualTo(Text.of("table.too-many-cells-in-all", 50_000_000));
    }

    private static Text refusalOf(InputFile file) {
        var findings = new Findings();
        assertThat(new Table(file, LAYOUT, findings).byKey(Row::number)).isEmpty();
        return findings.faults().get(0).cause();
    }

    private static InputFile gigabyteOf(String part) {
        byte[] chunk = part.repeat(65_536 / part.length()).getBytes(StandardCharsets.UTF_8);
        return new InputFile(
                "things.csv",
                () -> new SequenceInputStream(
                        Collections.enumeration(Stream.generate(() -> new ByteArrayInputStream(chunk))
                                .limit(20_000)
                                .toList())));
    }

    private static InputFile archive(String part, int megabytes) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(part));
            zip.write(new byte[megabytes << 20]);
        }
        return InputFile.of("things.xlsx", bytes.toByteArray());
    }
}
