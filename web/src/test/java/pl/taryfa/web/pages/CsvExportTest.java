package pl.taryfa.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvExportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        =1+1        | '=1+1
        @SUM(A1)    | '@SUM(A1)
        -2          | '-2
        a;=1+1      | a;'=1+1
        a,"+1       | a,"'+1
        UP-1 = UP-2 | UP-1 = UP-2
        """)
    void noCellStartsAFormulaWhereverASpreadsheetSplitsTheRow(String text, String written) {
        assertThat(CsvExport.asText(text)).isEqualTo(written);
    }
}
