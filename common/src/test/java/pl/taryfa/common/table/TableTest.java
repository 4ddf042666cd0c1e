package pl.taryfa.common.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfa.common.text.Language;

class TableTest {

    private static final Column<String> CODE = Column.required("code", Cells::code);
    private static final Column<String> NAME = Column.required("full_name", Cells::text);
    private static final Column<Long> SIZE = Column.optional("size", Format.WHOLE);
    private static final Layout LAYOUT = Layout.of("things.csv", CODE, NAME, SIZE);
    private static final String CLEAN = "code,full_name,size\n007,\"Żółć, Łódź\",8063\nB,Gąska,\n";

    private final Findings findings = new Findings();

    static Stream<Named<byte[]>> spellings() {
        return Stream.of(
                Named.of("clean", CLEAN.getBytes(UTF_8)),
                Named.of("byte-order mark", ("\uFEFF" + CLEAN).getBytes(UTF_8)),
                Named.of("UTF-16", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE)),
                Named.of("Windows-1250", CLEAN.getBytes(Encoding.WINDOWS_1250)),
                Named.of(
                        "decomposed letters",
                        Normalizer.normalize(CLEAN, Normalizer.Form.NFD).getBytes(UTF_8)),
                Named.of("CRLF", CLEAN.replace("\n", "\r\n").getBytes(UTF_8)),
                Named.of("title and empty rows", ("Things, 2026\n\n" + CLEAN + ",,\n").getBytes(UTF_8)),
                Named.of("semicolons", "Size;Full Name;CODE\n8\u00A0063; Żółć,  Łódź ;007\n;Gąska;B".getBytes(UTF_8)),
                Named.of("tabs", "code\tfull_name\tsize\n007\tŻółć, Łódź\t8063\nB\tGąska".getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aFileIsReadHoweverItWasSaved(byte[] content) {
        assertThat(read(content).values()).containsExactly("007|Żółć, Łódź|8063", "B|Gąska|none");
        assertThat(findings.faults()).isEmpty();
    }

    @Test
    void everyFaultIsReportedWithItsRowAndColumn() {
        Map<String, String> read = read("code,full_name,size\nA,,x\n\nB,Sound,1\nB,Again,2\nC,Decimal,1,5\n");

        assertThat(faults())
                .containsExactly(
                        "things.csv, row 2, column full_name: A value is required.",
                        "things.csv, row 2, column size: “x” is not a plain whole number such as 24 or 8063 (up to 12 digits, no unit or exponent).",
                        "things.csv, row 5, column code: B is already in row 4.",
                        "things.csv, row 6: The row has 4 cells and the header 3. A value that contains the separator needs quotation marks.");
        assertThat(read).containsOnlyKeys("B");
    }

    @Test
    void theSameFaultInTwoRowsIsReportedTwice() {
        read("code,full_name,size\nA,a,x\nB,b,x\n");

        assertThat(findings.faults()).extracting(Finding::row).containsExactly(2L, 3L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code,size\\nA,1               | table.missing-column
            code,full_name,Code\\nA,a,B   | table.column-twice
            A,a,1                         | table.no-header
            ''                            | table.no-header
            code,full_name\\nA,"open\\nB,b | table.broken-quotes
            """)
    void aFileThatCannotBeReadAsAWholeSaysWhy(String content, String cause) {
        assertThat(read(content.replace("\\n", "\n"))).isEmpty();
        assertThat(findings.faults()).extracting(fault -> fault.cause().key()).containsExactly(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A,a,1\\ncode,full_name,size\\nB,b,2                | 1 table.above-header
        code,full_name\\nA,a\\nsize,code,full_name\\n2,B,b | 1 table.above-header
        code,full_name,size,rest\\nA,a,1,\\nB,b,8,063,     | 3 table.split-number
        code,full_name,size\\nA,",1\\nB,",2                | 0 table.broken-quotes
        "Things" in March\\ncode,full_name\\nA,a           | 0 table.broken-quotes
        """)
    void aRowThatWouldBeLostOrSplitIsRefused(String content, String fault) {
        read(content.replace("\\n", "\n"));

        assertThat(findings.faults())
                .map(found -> found.row() + " " + found.cause().key())
                .containsExactly(fault);
    }

    @Test
    void filesJoinedEndToEndAreOneTable() {
        assertThat(read("code,full_name\nA,a\ncode,full_name\nB,b")).containsOnlyKeys("A", "B");
        assertThat(findings.faults()).isEmpty();
    }

    @Test
    void anotherCodePageIsRefusedRatherThanMisread() {
        read(CLEAN.getBytes(Charset.forName("ISO-8859-2")));

        assertThat(faults())
                .containsExactly("things.csv: The text encoding cannot be told. Save the file as CSV in UTF-8.");
    }

    @Test
    void aDamagedWorkbookIsNamedAsSuch() {
        read(new byte[] {'P', 'K', 3, 4, 0});

        assertThat(faults())
                .containsExactly(
                        "things.csv: The file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.");
    }

    @Test
    void aMisspeltColumnIsNotPassedOverInSilence() {
        read("code,full_name,sise\nA,a,1\n");

        assertThat(findings.warnings()).extracting(Finding::column).containsExactly("sise");
    }

    @Test
    void aRefusedRowIsNotReportedAgainWhereItIsReferredTo() {
        Table things = table("code,full_name\nA,\nB,b\n".getBytes(UTF_8));
        Register register = things.register(things.byKey(Row::number).keySet(), "table.column");
        List<String> passed = new ArrayList<>();

        table("code,full_name\nA,x\nB,x\nC,x\n".getBytes(UTF_8))
                .referring(CODE, register)
                .forEach(row -> passed.add(row.get(CODE)));

        assertThat(passed).containsExactly("B");
        assertThat(findings.faults())
                .extracting(Finding::row, Finding::column)
                .containsExactly(tuple(2L, "full_name"), tuple(4L, "code"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            THINGS.CSV                        | 0 | 0 | false
            things (1).csv                    | 0 | 0 | false
            things_2026-03.csv                | 0 | 0 | false
            things-old.csv                    | 0 | 1 | true
            things (1).csv/things.csv         | 0 | 1 | false
            things (1).csv/things (2).csv     | 1 | 0 | false
            """)
    void aFileIsKnownByItsNameAndNoneIsDroppedInSilence(String names, int faults, int warnings, boolean noneKnown) {
        List<InputFile> files = Stream.of(names.split("/"))
                .map(name -> InputFile.of(name, CLEAN.getBytes(UTF_8)))
                .toList();

        var input = new InputSet(files, List.of(LAYOUT));

        assertThat(input.findings().faults()).hasSize(faults);
        assertThat(input.findings().warnings()).hasSize(warnings);
        assertThat(input.isEmpty()).isEqualTo(noneKnown);
    }

    @Test
    void faultsBeyondTheLimitAreStillCounted() {
        read("code,full_name\n" + ",x\n".repeat(Findings.MOST_LISTED + 7));

        assertThat(findings.faults()).hasSize(Findings.MOST_LISTED);
        assertThat(findings.faultCount()).isEqualTo(Findings.MOST_LISTED + 7);
    }

    @Property(seed = "3", tries = 500)
    void aDamagedFileGivesRowsOrFaultsThatCanBeShown(@ForAll @IntRange(max = 60) int position, @ForAll byte damage) {
        byte[] content = CLEAN.getBytes(UTF_8);
        content[position % content.length] = damage;
        var fresh = new TableTest();

        Map<String, String> read = fresh.read(content);

        assertThat(read.size() + fresh.faults().size()).isPositive();
    }

    private Map<String, String> read(String content) {
        return read(content.getBytes(UTF_8));
    }

    private Map<String, String> read(byte[] content) {
        return table(content)
                .byKey(row -> row.get(CODE) + "|" + row.get(NAME) + "|"
                        + row.find(SIZE).map(String::valueOf).orElse("none"));
    }

    private Table table(byte[] content) {
        return new Table(InputFile.of("things.csv", content), LAYOUT, findings);
    }

    private List<String> faults() {
        return findings.faults().stream()
                .map(fault -> fault.in(Language.ENGLISH))
                .toList();
    }
}
