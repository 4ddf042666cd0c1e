package pl.taryfa.common.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.text.Refusal;

class GasCalendarTest {

    @ParameterizedTest
    @CsvSource({"2026-03, 743", "2026-10, 745", "2026-02, 672", "2028-02, 696", "2027-01, 744"})
    void aMonthHasTheHoursThatReallyPass(String month, int hours) {
        assertThat(GasMonth.parse(month).hours()).isEqualTo(hours);
    }

    @ParameterizedTest
    @CsvSource({"2026-03-28, 23", "2026-03-29, 24", "2026-10-24, 25", "2026-10-25, 24", "2027-10-30, 25"})
    void theShortAndLongGasDaysAreTheSaturdays(String day, int hours) {
        assertThat(GasDay.parse(day).hours()).isEqualTo(hours);
    }

    @Test
    void theHoursBeforeSixBelongToTheGasDayBefore() {
        assertThat(GasDay.containing(Instant.parse("2026-04-01T03:59:59Z"))).isEqualTo(GasDay.parse("2026-03-31"));
        assertThat(GasDay.containing(Instant.parse("2026-04-01T04:00:00Z"))).isEqualTo(GasDay.parse("2026-04-01"));
    }

    @Test
    void aMonthEndsAtSixOnTheFirstOfTheNext() {
        GasMonth march = GasMonth.parse("2026-03");

        assertThat(march.hasEndedBy(Instant.parse("2026-04-01T03:59:59Z"))).isFalse();
        assertThat(march.hasEndedBy(Instant.parse("2026-04-01T04:00:00Z"))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"2026-09-30, 2025-10-01 – 2026-09-30", "2026-10-01, 2026-10-01 – 2027-09-30"})
    void aGasYearStartsOnTheFirstOfOctober(String day, String year) {
        assertThat(GasDay.parse(day).gasYear()).hasToString(year);
    }

    @Test
    void aQuarterIsThatOfTheCalendar() {
        assertThat(GasDay.parse("2026-05-17").quarter()).hasToString("2026-04-01 – 2026-06-30");
    }

    @Test
    void aPeriodCoversOnlyItsOwnHoursOfAMonth() {
        GasMonth march = GasMonth.parse("2026-03");
        var fromThe28th = new GasPeriod(GasDay.parse("2026-03-28"), GasDay.parse("2026-09-30"));

        assertThat(march.hoursOf(fromThe28th)).isEqualTo(new HourRange(27 * 24, 743));
        assertThat(march.hoursOf(GasDay.parse("2026-04-01").period()).count()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-13", "2026-3", "03.2026", "+12026-03", ""})
    void anythingButAMonthIsRefused(String text) {
        assertThatThrownBy(() -> GasMonth.parse(text)).isInstanceOf(Refusal.class);
    }

    @Property(seed = "1", tries = 60)
    void aMonthsHoursAreItsDaysHoursInOrder(@ForAll @IntRange(min = 0, max = 240) int monthsAfter2020) {
        GasMonth month = GasMonth.parse("2020-01").plusMonths(monthsAfter2020);
        List<GasHour> byDay = month.period().days().stream()
                .flatMap(day -> IntStream.rangeClosed(1, day.hours()).mapToObj(hour -> new GasHour(day, hour)))
                .toList();

        assertThat(IntStream.range(0, month.hours()).mapToObj(month::hourAt)).containsExactlyElementsOf(byDay);
    }
}
