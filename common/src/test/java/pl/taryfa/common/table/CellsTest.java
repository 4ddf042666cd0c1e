package pl.taryfa.common.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"8063|8063", "8 063|8063", "8063.0|8063", "8063,00|8063", "007|7", "0|0"})
    void wholeNumbersAreReadAsPeopleWriteThem(String cell, long expected) {
        assertThat(Cells.whole(cell)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8.063         | cell.ambiguous-number
            1,000         | cell.ambiguous-number
            800.5         | cell.not-whole
            -5            | cell.negative
            1e3           | cell.not-whole
            80 63         | cell.not-whole
            1234567890123 | cell.not-whole
            """)
    void whatIsNotClearlyAWholeNumberIsRefused(String cell, String cause) {
        assertThatThrownBy(() -> Cells.whole(cell)).hasMessageStartingWith(cause);
    }

    @Test
    void aDecimalKeepsItsPlaces() {
        assertThat(Cells.decimal("0,0350")).isEqualTo(new BigDecimal("0.0350"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-09", "2026/3/9", "9.03.2026", "2026-03-09 00:00:00"})
    void datesAreReadInIsoAndPolishOrder(String cell) {
        assertThat(Cells.date(cell)).isEqualTo(LocalDate.of(2026, 3, 9));
    }

    @ParameterizedTest
    @CsvSource({
        "03/09/2026, cell.not-a-date",
        "09.03.26, cell.not-a-date",
        "2026-03-09 05:00, cell.not-a-date",
        "2026-02-30, cell.no-such-date",
        "0226-03-09, cell.year-out-of-range"
    })
    void aDoubtfulDateIsRefused(String cell, String cause) {
        assertThatThrownBy(() -> Cells.date(cell)).hasMessageStartingWith(cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x00, 0x1B, 0x7F, 0x9F, 0xFDD0, 0xFFFF, 0x1FFFE, 0xD800})
    void charactersThatAnInvoiceCannotCarryAreRefused(int codePoint) {
        assertThatThrownBy(() -> Cells.text("a" + Character.toString(codePoint)))
                .hasMessageStartingWith("cell.barred-character");
    }

    @Test
    void anOverlongCodeIsRefused() {
        assertThatThrownBy(() -> Cells.code("x".repeat(65))).hasMessageStartingWith("cell.too-long");
    }
}
