package pl.taryfa.common.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadlinesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-02 | 14 | 2026-03-16 | the day of the event is not counted
            2026-03-07 | 14 | 2026-03-23 | a Saturday moves to Monday
            2026-03-07 | 30 | 2026-04-07 | Easter Monday
            2026-05-21 | 14 | 2026-06-05 | Corpus Christi
            2024-12-10 | 14 | 2024-12-24 | Christmas Eve was a working day
            2025-12-10 | 14 | 2025-12-29 | from 2025 it is not, and the holidays run into a weekend
            """)
    void aLastDayThatIsNoWorkingDayMovesToTheNextThatIs(LocalDate event, int days, LocalDate last, String why) {
        assertThat(Deadlines.after(event, days)).as(why).isEqualTo(last);
    }
}
