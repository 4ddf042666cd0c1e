package pl.taryfa.regasification;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.regasification.days.DayFiles;

class RegasificationTest {
    private final Regasification terminal = new Regasification();
    private final RowFolder folder = new RowFolder(terminal);

    @ParameterizedTest
    @CsvSource({"a, , -163.63", "b, , -545.45", "c, , -818.17", "d, , -272.72", "e, , -163.63", "f, 2026-03-12, -98.19"
    })
    void eachLapseOfServiceHasItsCredit(String kind, String until, String credit) {
        folder.add("lng-service-credits", "B-1,A,%s,2026-03-10,%s".formatted(kind, Objects.toString(until, "")));

        assertThat(folder.amounts("A", "service-credit", "2026-03"))
                .containsExactly("%s [8.1.1 %s]".formatted(credit, kind));
    }

    @Test
    void aRefundIsDueUntilTheEndOfTheThirdYearAfterPayment() {
        assertThat(folder.price("A", "2026-11").limit().orElseThrow().refundedUntil())
                .contains(LocalDate.of(2029, 12, 31));
        assertThat(folder.price("A", "2026-12").limit().orElseThrow().refundedUntil())
                .contains(LocalDate.of(2030, 12, 31));
    }

    @Test
    void aDaysChangeTouchesLaterMonthsAndAnyEstimateThatRestsOnIt() {
        folder.add("lng-days", "A,2026-03-05,1")
                .add("lng-estimates", "A,2026-02-01,2026-02-02,2026-03-05,2026-03-05,No meter yet");

        assertThat(terminal.daysTouched(
                        DayFiles.DAYS, GasDay.parse("2026-03-05").period(), folder.rows()))
                .map(GasPeriod::toString)
                .containsExactly("2026-03-05", "2026-03-05 – 2099-12-31", "2026-02-01 – 2099-12-31");
    }
}
