package pl.taryfa.common.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;

class FormatTest {
    @ParameterizedTest
    @CsvSource({
        "2027-03-05 14:00, 2027-03-05T13:00:00Z",
        "5.03.2027 9:05:00, 2027-03-05T08:05:00Z",
        "2027-10-31 02:30, 2027-10-31T00:30:00Z",
        "2027-10-31T02:30+01:00, 2027-10-31T01:30:00Z",
        "2027-07-01T12:00Z, 2027-07-01T12:00:00Z"
    })
    void aTimeIsWarsawsAndInOctoberTheFirstUnlessItHasAnOffset(String cell, Instant expected) {
        ClockTime time = Format.TIME.parser().apply(cell);

        assertThat(time.instant()).isEqualTo(expected);
        assertThat(Format.TIME.parser().apply(time.toString())).isEqualTo(time);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-28 02:00, cell.skipped-time",
        "2027-03-05 25:00, cell.not-a-time",
        "2027-03-05 14:00:30, cell.not-a-time",
        "2027-03-05, cell.not-a-time"
    })
    void aTimeThatNoClockShowsIsRefused(String cell, String cause) {
        assertThatThrownBy(() -> Format.TIME.parser().apply(cell)).hasMessageStartingWith(cause);
    }

    @Test
    void aMonthMayBeItsFirstDayAsASpreadsheetWritesIt() {
        assertThat(Format.MONTH.parser().apply("01.03.2027")).isEqualTo(GasMonth.parse("2027-03"));
        assertThatThrownBy(() -> Format.MONTH.parser().apply("2027-03-02")).hasMessageStartingWith("cell.not-a-month");
    }

    @Test
    void moneyHasNoThirdPlaceWhichCouldBeAThousandsSeparator() {
        assertThat(Format.MONEY.parser().apply("1 500,5")).isEqualTo(Money.of("1500.50"));
        assertThatThrownBy(() -> Format.MONEY.parser().apply("1,500")).hasMessageStartingWith("cell.not-money");
    }
}
