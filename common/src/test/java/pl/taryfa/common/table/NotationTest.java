package pl.taryfa.common.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    private static final Column<Long> KWH = Column.optional("kwh", Format.WHOLE);
    private static final Column<BigDecimal> AMOUNT = Column.optional("amount", Format.DECIMAL);
    private static final Column<BigDecimal> FACTOR = Column.optional("factor", Format.SMALL);
    private static final Column<LocalDate> DAY = Column.optional("day", Format.DATE);
    private static final Layout LAYOUT = Layout.of("figures.csv", KWH, AMOUNT, FACTOR, DAY);

    private final Findings findings = new Findings();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        as the operator prints them      | kwh;amount/8.063;46.183,15          | 8063 46183.15
        spaced thousands                 | kwh;amount/8 063;46\u00A0183,15     | 8063 46183.15
        English thousands                | kwh;amount/8,063;46,183.15          | 8063 46183.15
        two marks can only be thousands  | kwh;amount/1.208.063;/8.000;        | 1208063 8000
        a decimal comma in the column    | kwh;amount/;8,063/;1,5              | 8.063 1.5
        a decimal point in the column    | kwh;amount/;8.063/;1.5              | 8.063 1.5
        dots in a column of commas       | kwh;amount/;8.063/;1,5              | 8063 1.5
        the separator's own decimal mark | kwh,amount/,8.063                   | 8.063
        a column that stays small        | kwh;factor/;11.234                  | 11.234
        whole numbers padded with zeros  | kwh;amount/8,000;/1200,000;         | 8 1200
        """)
    void aNumberIsReadByTheEvidenceInItsFile(String name, String file, String values) {
        assertThat(read(file.replace('/', '\n'))).isEqualTo(values);
        assertThat(findings.faults()).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        nothing tells                    | kwh;amount/;8.063                   | cell.ambiguous-fraction
        eight, or eight thousand         | kwh;amount/8.000;                   | cell.ambiguous-number
        the column disagrees with itself | kwh;amount/;8.063/;1.5/;2,5         | cell.ambiguous-fraction
        other thousands have no mark     | kwh;amount/8.063;/12500;            | cell.ambiguous-number
        a fraction of a whole unit       | kwh,amount/8.063,1.5                | cell.ambiguous-number
        groups of the wrong length       | kwh;amount/;46.18,15                | cell.not-a-number
        digits lost to an exponent       | kwh;amount/1,23457E+11;             | cell.rounded-away
        a formula that failed            | kwh;amount/#DIV!;                   | cell.spreadsheet-error
        """)
    void aNumberThatCouldMeanTwoThingsIsRefusedWithTheCause(String name, String file, String cause) {
        read(file.replace('/', '\n'));

        assertThat(findings.faults())
                .extracting(Finding::row, fault -> fault.cause().key())
                .containsExactly(tuple(2L, cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        19.03.2026              | 2026-03-19
        3.4.2026 r.             | 2026-04-03
        2026-03-19 00:00:00     | 2026-03-19
        19 marca 2026           | 2026-03-19
        03/04/2026+19/04/2026   | 2026-04-03 2026-04-19
        03/04/2026+03/19/2026   | 2026-03-04 2026-03-19
        """)
    void aDateIsReadByTheEvidenceInItsColumn(String cells, String dates) {
        assertThat(read("day\n" + cells.replace('+', '\n'))).isEqualTo(dates);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        03/04/2026                       | cell.ambiguous-date
        03/04/2026+19/04/2026+04/19/2026 | cell.ambiguous-date
        19.03.26                         | cell.not-a-date-short-year
        46100                            | cell.serial-day
        """)
    void aDateThatCouldMeanTwoDaysIsRefusedWithTheCause(String cells, String cause) {
        read("day\n" + cells.replace('+', '\n'));

        assertThat(findings.faults()).extracting(fault -> fault.cause().key()).containsExactly(cause);
    }

    private String read(String content) {
        var values = new StringJoiner(" ");
        new Table(InputFile.of("figures.csv", content.getBytes(StandardCharsets.UTF_8)), LAYOUT, findings)
                .forEach(row -> LAYOUT.columns().stream()
                        .map(row.written()::cell)
                        .filter(cell -> !cell.isEmpty())
                        .forEach(values::add));
        return values.toString();
    }
}
