package pl.taryfa.common.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;

class TariffScheduleTest {

    private static final GasPeriod MARCH = GasMonth.parse("2026-03").period();

    @Test
    void aPeriodIsCutWhereverALaterVersionTakesOver() {
        var schedule = new TariffSchedule(
                List.of(version("A", "2026-01-01", "2026-12-31"), version("B", "2026-03-10", "2026-03-19")));

        assertThat(schedule.split(MARCH))
                .extracting(part -> part.version().name() + " " + part.period())
                .containsExactly("A 2026-03-01 – 2026-03-09", "B 2026-03-10 – 2026-03-19", "A 2026-03-20 – 2026-03-31");
    }

    @Test
    void daysWithoutATariffAreNamedAndNeverPricedWithTheLastOne() {
        var schedule = new TariffSchedule(
                List.of(version("A", "2025-01-01", "2026-03-14"), version("B", "2026-03-20", "2026-12-31")));

        assertThatThrownBy(() -> schedule.requireCovering(MARCH)).hasMessage("tariff.none[2026-03-15 – 2026-03-19]");
        assertThatThrownBy(() -> schedule.on(GasDay.parse("2027-01-01"))).hasMessage("tariff.none[2027-01-01]");
    }

    private static TariffVersion version(String name, String from, String to) {
        return new TariffVersion(
                ActivityKind.STORAGE, name, new GasPeriod(GasDay.parse(from), GasDay.parse(to)), "", List.of());
    }
}
