package pl.taryfa.transmission.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.transmission.Portfolio;
import pl.taryfa.transmission.overrun.Overrun;

/** At 6 × 0.3275 gr, each 100 kWh/h above what was allowed cost 1.965 zł an hour. */
class BreachTest {
    private static final String FIRM = "A,X,yearly,firm,2026-10-01,2027-09-30,10000";
    private static final String INTERRUPTIBLE = "A,X,yearly,interruptible,2026-10-01,2027-09-30,10000";

    private final Portfolio portfolio = new Portfolio().point("X", "Ewy,end-user");

    @ParameterizedTest
    @CsvSource({
        "works, yes, 1",
        "failure, yes, 1",
        "interruption, yes, 1",
        "works, no, 0",
        "interruption, no, 0",
        "other, yes, 0",
        "external, yes, 0"
    })
    void withFirmCapacityOnlyANotifiedRestrictionBindsForItsOwnHours(String cause, String notified, int lines) {
        restrict("2027-01-10 08:00,2027-01-10 18:00,4000,%s,%s".formatted(cause, notified))
                .booking(FIRM)
                .booking(INTERRUPTIBLE)
                .flow("A,X,2027-01-10,2,9000")
                .flow("A,X,2027-01-10,3,4200")
                .flow("A,X,2027-01-10,12,4500")
                .flow("A,X,2027-01-10,13,9000");

        assertThat(amounts("restriction-breach")).isEqualTo(Collections.nCopies(lines, "98.25 [4.1.23]"));
        assertThat(amounts("interruption-breach")).isEmpty();
    }

    @Test
    void itComesOnTopOfAnOverrun() {
        restrict("2027-01-10 08:00,2027-01-10 18:00,4000,works,yes")
                .booking(FIRM)
                .flow("A,X,2027-01-10,3,10100");

        assertThat(amounts("restriction-breach")).containsExactly("1198.65 [4.1.23]");
        assertThat(amounts("overrun")).containsExactly("1461.96 [4.1.14]");
    }

    /** The hour can carry (10 000 + 4 000) / 2, and the restriction lasts an hour and a half. */
    @ParameterizedTest
    @CsvSource({"4500,", "7000,", "7500, 14.74 [4.1.23]"})
    void inAPartHourOnlyWhatMustHaveFlowedUnderTheRestrictionIsABreach(int flow, String expected) {
        restrict("2027-01-10 08:30,2027-01-10 10:00,4000,works,yes")
                .booking(FIRM)
                .flow("A,X,2027-01-10,3," + flow);

        assertThat(amounts("restriction-breach"))
                .isEqualTo(Stream.ofNullable(expected).toList());
    }

    /** 7 000 less (10 000 × 20 + 4 000 × 40) / 60, for the whole month. */
    @Test
    void anInterruptionsPartHourCountsInTheSameWay() {
        restrict("2027-01-10 08:20,2027-01-10 10:00,4000,interruption,yes")
                .booking(INTERRUPTIBLE)
                .flow("A,X,2027-01-10,3,7000");

        assertThat(amounts("interruption-breach")).containsExactly("14619.60 [10.3.8-9]");
    }

    /** With no limit, the capacity is the peak of the consent: here the 19 000 of that hour itself (4.1.22). */
    @ParameterizedTest
    @CsvSource({"20000, 12000,", ", 19000, 221.06 [4.1.23]", "20000, 12500, 14.74 [4.1.23]"})
    void theRestOfAPartHourCarriesWhatAConsentAllows(String limit, int flow, String expected) {
        restrict("2027-01-10 08:30,2027-01-10 10:00,4000,works,yes")
                .booking(FIRM)
                .flow("A,X,2027-01-10,3," + flow)
                .rows(
                        "overrun-waivers.csv",
                        "contract,point,from,to,ground,evidence,limit_kwh_h",
                        "A,X,2027-01-10 06:00,2027-01-10 08:30,consent-for-works,Z-1," + Objects.toString(limit, ""));

        assertThat(amounts("restriction-breach"))
                .isEqualTo(Stream.ofNullable(expected).toList());
    }

    /** The hour can carry (4 000 + 2 000) / 2. The 1 000 above that are charged for the hour and a half of the failure alone. */
    @ParameterizedTest
    @CsvSource({"yes, 3000,", "yes, 4000, 29.48 [4.1.23]", "no, 4000,"})
    void inAnHourThatTwoRestrictionsShareABreachIsPutDownToTheShorter(String worksNotified, int flow, String expected) {
        restrict("2027-01-10 07:00,2027-01-10 08:30,4000,failure,yes");
        restrict("2027-01-10 08:30,2027-01-10 18:00,2000,works," + worksNotified)
                .booking(FIRM)
                .flow("A,X,2027-01-10,3," + flow);

        assertThat(amounts("restriction-breach"))
                .isEqualTo(Stream.ofNullable(expected).toList());
    }

    @Test
    void twoInterruptionsThatShareAnHourLimitItTogether() {
        restrict("2027-01-10 07:00,2027-01-10 08:30,4000,interruption,no");
        restrict("2027-01-10 08:30,2027-01-10 18:00,2000,interruption,yes")
                .booking(INTERRUPTIBLE)
                .flow("A,X,2027-01-10,3,3100");

        assertThat(amounts("interruption-breach")).containsExactly("1461.96 [10.3.8-9]");
    }

    @Test
    void rowsThatOnlyContinueOneAnotherAreOneBreachAndAnotherLevelIsAnother() {
        restrict("2027-01-10 08:00,2027-01-10 08:30,4000,works,yes");
        restrict("2027-01-10 08:30,2027-01-10 18:00,4000,works,yes");
        restrict("2027-01-10 18:00,2027-01-10 20:00,5000,works,yes")
                .booking(FIRM)
                .flow("A,X,2027-01-10,3,4500")
                .flow("A,X,2027-01-10,13,5100");

        assertThat(amounts("restriction-breach")).containsExactly("98.25 [4.1.23]", "3.93 [4.1.23]");
    }

    /** The interrupted hour is 8 000 above what was allowed, and another hour 100 above the capacity. */
    @Test
    void anHourThatPaysForAnInterruptionPaysNoOverrunButTheOthersDo() {
        restrict("2027-01-10 08:00,2027-01-10 18:00,4000,interruption,yes")
                .booking(INTERRUPTIBLE)
                .flow("A,X,2027-01-10,3,12000")
                .flow("A,X,2027-01-10,13,10100");

        assertThat(amounts("interruption-breach")).containsExactly("116956.80 [10.3.8-9]");
        assertThat(amounts("overrun")).containsExactly("1461.96 [4.1.14]");
        assertThat(Explained.notes(portfolio.lines(Overrun.TYPE, "2027-01").get(0)))
                .anyMatch(note -> note.contains("are left out here"));
    }

    @Test
    void norDoesItPayAStartUpsOverrun() {
        restrict("2027-01-10 08:00,2027-01-10 18:00,4000,interruption,yes")
                .booking("A,X,start-up,interruptible,2027-01-01,2027-01-31,10000", "min_kwh_h=100")
                .flow("A,X,2027-01-10,3,12000");

        assertThat(amounts("interruption-breach")).containsExactly("116956.80 [10.3.8-9]");
        assertThat(amounts("start-up-overrun")).isEmpty();
    }

    @Test
    void anInterruptionThatAllowsMoreThanIsBookedLeavesAPlainOverrun() {
        restrict("2027-01-10 08:00,2027-01-10 18:00,10050,interruption,yes")
                .booking(INTERRUPTIBLE)
                .flow("A,X,2027-01-10,3,10100");

        assertThat(amounts("interruption-breach")).isEmpty();
        assertThat(amounts("overrun")).containsExactly("1461.96 [4.1.14]");
    }

    @Test
    void eachMonthBillsItsOwnPeakAndHours() {
        restrict("2027-01-31 20:00,2027-02-01 10:00,4000,works,yes")
                .booking(FIRM)
                .flow("A,X,2027-01-31,24,4100")
                .flow("A,X,2027-02-01,1,5000");

        assertThat(amounts("restriction-breach")).containsExactly("19.65 [4.1.23]");
        assertThat(portfolio.amounts("A", "restriction-breach", "2027-02")).containsExactly("78.60 [4.1.23]");
    }

    @Test
    void withNoFirmCapacityEachDayOfAnInterruptionIsChargedForTheWholeMonthNotifiedOrNot() {
        restrict("2027-01-10 08:00,2027-01-12 08:00,4000,interruption,no")
                .booking(INTERRUPTIBLE)
                .flow("A,X,2027-01-10,3,4100")
                .flow("A,X,2027-01-11,1,4050")
                .flow("A,X,2027-01-11,9,4200")
                .flow("A,X,2027-01-12,3,9000");

        assertThat(amounts("interruption-breach")).containsExactly("1461.96 [10.3.8-9]", "2923.92 [10.3.8-9]");
        assertThat(amounts("restriction-breach")).isEmpty();
    }

    @Test
    void firmCapacityOnOneDayOfAnInterruptionSparesOnlyThatDay() {
        restrict("2027-01-10 06:00,2027-01-12 06:00,4000,interruption,yes")
                .booking(INTERRUPTIBLE)
                .booking("A,X,daily,firm,2027-01-11,2027-01-11,1")
                .flow("A,X,2027-01-10,3,4200")
                .flow("A,X,2027-01-11,3,4100");

        assertThat(amounts("interruption-breach")).containsExactly("2923.92 [10.3.8-9]");
        assertThat(amounts("restriction-breach")).containsExactly("47.16 [4.1.23]");
    }

    @Test
    void twoInterruptionsInOneDayAreOneChargeOnTheWorse() {
        restrict("2027-01-10 08:00,2027-01-10 09:00,4000,interruption,yes");
        restrict("2027-01-10 12:00,2027-01-10 13:00,1000,interruption,yes")
                .booking(INTERRUPTIBLE)
                .flow("A,X,2027-01-10,3,4100")
                .flow("A,X,2027-01-10,7,1200");

        assertThat(amounts("interruption-breach")).containsExactly("2923.92 [10.3.8-9]");
    }

    @Test
    void anEstimateIsNeverABreach() {
        restrict("2027-01-10 08:00,2027-01-10 18:00,4000,works,yes")
                .booking(FIRM)
                .rows(
                        "estimates.csv",
                        "contract,point,from,to,method,reason",
                        "A,X,2027-01-10 06:00,2027-01-11 06:00,capacity,Meter broken");

        assertThat(amounts("restriction-breach")).isEmpty();
    }

    private Portfolio restrict(String row) {
        return portfolio.rows("restrictions.csv", "contract,point,from,to,allowed_kwh_h,cause,notified", "A,X," + row);
    }

    private List<String> amounts(String code) {
        return portfolio.amounts("A", code, "2027-01");
    }
}
