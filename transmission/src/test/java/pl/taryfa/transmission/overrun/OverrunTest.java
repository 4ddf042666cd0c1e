package pl.taryfa.transmission.overrun;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.Portfolio;

/** Under 1/2027 an Ewy excess of 100 kWh/h costs 1.965 zł an hour at 6 ×, and 3.275 zł at 10 ×. January has 744 hours. */
class OverrunTest {

    private static final String YEARLY = ",yearly,firm,2026-10-01,2027-09-30,1000";

    private final Portfolio portfolio = new Portfolio().point("X", "Ewy,end-user,2000");

    @Test
    void theMonthsLargestExcessIsChargedForAllItsHours() {
        portfolio
                .booking("A,X" + YEARLY)
                .flow("A,X,2027-01-03,1,1050")
                .flow("A,X,2027-01-09,7,1100")
                .flow("A,X,2027-01-10,1,1000");

        assertThat(overruns("2027-01")).containsExactly("1461.96 [4.1.14]");
        assertThat(explanation()).contains("6 × 0.3275 × 100 × 744 / 100", "hour 7 of gas day 2027-01-09");
    }

    @Test
    void flowUpToTheCapacityIsNoOverrun() {
        portfolio.booking("A,X" + YEARLY).flow("A,X,2027-01-03,1,1000");

        assertThat(overruns("2027-01")).isEmpty();
    }

    @Test
    void eachHourIsSetAgainstAllItsCapacityOfAnyBasisAtThePlainRate() {
        portfolio
                .booking("A,X" + YEARLY)
                .booking("A,X,daily,interruptible,2027-01-14,2027-01-14,500")
                .flow("A,X,2027-01-14,1,1550")
                .flow("A,X,2027-01-15,1,1100");

        assertThat(overruns("2027-01")).containsExactly("1461.96 [4.1.15]");
    }

    @Test
    void passingTheStationLimitInAnyHourWithAnExcessMakesItTenfold() {
        portfolio
                .booking("A,X" + YEARLY)
                .booking("B,X" + YEARLY)
                .flow("A,X,2027-01-03,1,1100")
                .flow("A,X,2027-01-04,1,1001")
                .flow("B,X,2027-01-04,1,1000");

        assertThat(overruns("2027-01")).containsExactly("2436.60 [4.1.16]");
        assertThat(explanation())
                .contains("passed 2\u00A0001 kWh/h in all, above its station limit of 2\u00A0000 kWh/h");
    }

    @Test
    void reachingTheLimitOrPassingItThroughAnothersExcessStaysSixfold() {
        portfolio
                .booking("A,X" + YEARLY)
                .flow("A,X,2027-01-03,1,1100")
                .flow("B,X,2027-01-03,1,900")
                .flow("A,X,2027-01-04,1,1000")
                .flow("B,X,2027-01-04,1,1500");

        assertThat(overruns("2027-01")).containsExactly("1461.96 [4.1.14]");
    }

    @Test
    void overNominatedDaysAreChargedEachOnItsOwnWithItsOwnFactor() {
        portfolio
                .booking("A,X,daily,firm,2027-10-29,2027-10-29,1000", "over_nomination=yes")
                .booking("A,X,daily,firm,2027-10-30,2027-10-30,1950", "over_nomination=yes")
                .flow("A,X,2027-10-29,5,1100")
                .flow("A,X,2027-10-30,25,2050");

        // 1.965 × 24, and 3.275 × 25
        assertThat(overruns("2027-10")).containsExactly("47.16 [4.1.15, 4.1.28]", "81.88 [4.1.16, 4.1.28]");
    }

    @Test
    void withOnlyWithinDayBookingsTheLongestGivesTheHours() {
        portfolio
                .booking("A,X,within-day,firm,2027-01-05,2027-01-05,600", "first_hour=15", "over_nomination=yes")
                .booking("A,X,within-day,firm,2027-01-05,2027-01-05,400", "first_hour=20", "over_nomination=yes")
                .flow("A,X,2027-01-05,14,0")
                .flow("A,X,2027-01-05,22,1100");

        assertThat(overruns("2027-01")).containsExactly("19.65 [4.1.15, 4.1.28]");
    }

    @Test
    void oneBookingNotByOverNominationMakesItMonthlyUnder2027ButNotUnder19() {
        for (String year : List.of("2026", "2027")) {
            portfolio
                    .booking("A,X,daily,firm,Y-01-05,Y-01-05,1000".replace("Y", year), "over_nomination=yes")
                    .booking("A,X,daily,firm,Y-01-06,Y-01-06,1000".replace("Y", year))
                    .flow("A,X,Y-01-05,1,1100".replace("Y", year));
        }

        assertThat(overruns("2027-01")).containsExactly("1461.96 [4.1.18]");
        assertThat(overruns("2026-01")).containsExactly("54.84 [4.1.17-20, 4.1.28 (1/2027)]");
    }

    @Test
    void flowBeforeAWithinDayBookingStartsMakesItMonthly() {
        portfolio
                .booking("A,X,within-day,firm,2027-01-05,2027-01-05,1000", "first_hour=15", "over_nomination=yes")
                .flow("A,X,2027-01-05,14,100");

        assertThat(overruns("2027-01")).containsExactly("1461.96 [4.1.18]");
    }

    @Test
    void flowWithNoBookingAtAllIsAllExcess() {
        portfolio.flow("A,X,2027-01-05,14,100");

        assertThat(portfolio.price("A", "2027-01").warnings()).containsExactly(Text.of("metering.no-booking", "X"));
        assertThat(overruns("2027-01")).containsExactly("1461.96 [4.1.18]");
    }

    @ParameterizedTest
    @CsvSource({
        "Ewe PMG, storage, 0",
        "Ewe, distribution, 0",
        "Ewe, border, 1",
        "Ewe LNG, lng, 1",
        "Ewy PMG, storage, 1",
        "Ewy, distribution, 1"
    })
    void onlyEntriesFromStorageOrDistributionPayNone(String group, String kind, int lines) {
        portfolio.point("P", group + "," + kind).booking("A,P" + YEARLY).flow("A,P,2027-01-05,1,1100");

        assertThat(overruns("2027-01")).hasSize(lines);
    }

    @Test
    void inAGroupOnlyHoursAboveTheGroupsCapacityCountButThenInFull() {
        city().flow("A,G1,2027-01-05,1,1400")
                .flow("A,G2,2027-01-05,1,600")
                .flow("A,G1,2027-01-06,1,1100")
                .flow("A,G2,2027-01-06,1,901");

        assertThat(overruns("2027-01")).containsExactly("1461.96 [4.1.14, 4.1.17]");
    }

    @Test
    void anEstimateElsewhereInTheGroupGivesNoOverrun() {
        city().flow("A,G1,2027-01-06,1,1100")
                .rows(
                        "estimates.csv",
                        "contract,point,from,to,method,reason",
                        "A,G2,2027-01-06 06:00,2027-01-06 07:00,capacity,Meter broken");

        assertThat(overruns("2027-01")).isEmpty();
        assertThat(portfolio.price("A", "2027-01").warnings())
                .containsExactly(Text.of("metering.estimate-in-pool", "G1", "City"));
    }

    @Test
    void anotherContractsEstimateDoesNotPassTheStationLimit() {
        portfolio
                .booking("A,X" + YEARLY)
                .booking("B,X" + YEARLY)
                .flow("A,X,2027-01-06,1,1100")
                .rows(
                        "estimates.csv",
                        "contract,point,from,to,method,reason",
                        "B,X,2027-01-06 06:00,2027-01-06 07:00,capacity,Meter broken");

        assertThat(overruns("2027-01")).containsExactly("1461.96 [4.1.14]");
    }

    @Test
    void anotherContractsSpareCapacityInTheGroupDoesNotHelp() {
        city().booking("B,G2" + YEARLY).flow("A,G1,2027-01-06,1,1100").flow("A,G2,2027-01-06,1,1000");

        assertThat(overruns("2027-01")).containsExactly("1461.96 [4.1.14, 4.1.17]");
    }

    @Test
    void aPointThatPassedItsStationLimitLeavesTheGroupWithItsCapacity() {
        city().flow("A,G1,2027-01-05,1,1600")
                .flow("A,G2,2027-01-05,1,0")
                .flow("A,G1,2027-01-06,1,0")
                .flow("A,G2,2027-01-06,1,1100");

        // G1: 10 × 0.3275 × 600 × 744 / 100. G2 can no longer lean on G1's unused capacity.
        assertThat(overruns("2027-01")).containsExactly("14619.60 [4.1.16, 4.1.17]", "1461.96 [4.1.14, 4.1.17]");
    }

    @Test
    void aStartUpThatPassedItsStationLimitLeavesTheGroupToo() {
        portfolio
                .point("G1", "Ewy,distribution,1500,City")
                .point("G2", "Ewy,distribution,,City")
                .booking("A,G1,start-up,firm,2027-01-01,2027-01-31,1000", "min_kwh_h=500")
                .booking("A,G2" + YEARLY)
                .flow("A,G1,2027-01-02,1,2000")
                .flow("A,G2,2027-01-03,1,1100");

        assertThat(overruns("2027-01")).containsExactly("1461.96 [4.1.14, 4.1.17]");
    }

    @Test
    void aChangeOfTariffSplitsAMonthlyOverrunByDays() {
        portfolio.booking("A,X" + YEARLY).flow("A,X,2027-01-03,1,1100").tariffChange("2/2027", "2027-01-11", "0.4000");

        // 1461.96 × 10/31, and 6 × 0.4 × 744 × 21/31
        assertThat(overruns("2027-01")).containsExactly("471.60 [4.1.14, 4.1.27]", "1209.60 [4.1.14, 4.1.27]");
    }

    private Portfolio city() {
        return portfolio
                .point("G1", "Ewy,distribution,1500,City")
                .point("G2", "Ewy,distribution,,City")
                .booking("A,G1" + YEARLY)
                .booking("A,G2" + YEARLY);
    }

    private List<String> overruns(String month) {
        return portfolio.amounts(Overrun.TYPE, month);
    }

    private String explanation() {
        return portfolio.lines(Overrun.TYPE, "2027-01").get(0).explanation().inOneLine(Language.ENGLISH);
    }
}
