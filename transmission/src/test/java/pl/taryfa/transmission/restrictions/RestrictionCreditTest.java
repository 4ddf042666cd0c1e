package pl.taryfa.transmission.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.Portfolio;

/** A holds 10 000 kWh/h at an exit, which cost 32.75 zł an hour, and 4.03 zł for pressure reduction. */
class RestrictionCreditTest {
    private final Portfolio portfolio = new Portfolio()
            .point("X", "Ewy,end-user")
            .point("E", "Ewe,border")
            .booking("A,X,yearly,firm,2027-01-01,2027-12-31,10000", "pressure_reduction=yes")
            .booking("A,E,yearly,firm,2027-01-01,2027-12-31,10000");

    @Test
    void bothFeesFallByTheShareOfCapacityLostForTheHoursThatItWasLost() {
        restrict("X,2027-01-10 08:00,2027-01-10 18:00,4000,works");

        assertThat(credits("2027-01")).containsExactly("-196.50 [5.2.1.1]");
        assertThat(portfolio.amounts("A", "reduction-credit", "2027-01")).containsExactly("-24.18 [8.2.5, 5.2.1.1]");
    }

    @Test
    void gasThatFlowedAllTheSameWasNotLost() {
        restrict("X,2027-01-10 08:00,2027-01-10 18:00,4000,works")
                .flow("A,X,2027-01-10,3,7000")
                .flow("A,X,2027-01-10,4,12000")
                .flow("A,X,2027-01-10,5,100");

        // 32.75 × (0.3 + 0 + 8 × 0.6)
        assertThat(credits("2027-01")).containsExactly("-167.03 [5.2.1.1]");
    }

    /** Two hours with nothing allowed. The entry costs 62.63 zł an hour. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X | works        | -65.50 [5.2.1.1]
            X | failure      | -65.50 [5.2.1.2]
            X | other        | -65.50 [5.2.3]
            X | buy-back     |
            X | external     |
            X | interruption |
            E | works        | -125.26 [5.2.1.1]
            E | buy-back     | -125.26 [5.2.2]
            E | other        |
            """)
    void theCauseAndTheDirectionDecideWhetherThereIsACredit(String point, String cause, String expected) {
        restrict(point + ",2027-01-10 08:00,2027-01-10 10:00,0," + cause);

        assertThat(credits("2027-01")).isEqualTo(Stream.ofNullable(expected).toList());
    }

    @Test
    void anotherCauseMustLastLongerThanSixtyMinutes() {
        restrict("X,2027-01-10 08:30,2027-01-10 09:30,0,other");
        restrict("X,2027-01-11 08:30,2027-01-11 09:31,0,other");

        assertThat(credits("2027-01")).containsExactly("-33.30 [5.2.3]");
        assertThat(portfolio.price("A", "2027-01").warnings())
                .extracting(Text::key)
                .containsExactly("restriction.no-clause");
    }

    @Test
    void partHoursCountByTheMinuteEachAgainstItsOwnReading() {
        restrict("X,2027-01-10 08:20,2027-01-10 10:45,0,failure").flow("A,X,2027-01-10,3,5000");

        // The level is (5 000 − 10 000 × 20/60) / (40/60) = 2 500, so 32.75 × (40/60 × 0.75 + 1 + 45/60).
        assertThat(credits("2027-01")).containsExactly("-73.69 [5.2.1.2]");
    }

    /** Of 5 000 kWh, the second half hour can carry 4 000 as allowed, so the first carried 2 000 kWh/h. */
    @Test
    void anHourThatTwoRowsShareIsReadAsAWhole() {
        restrict("X,2027-01-10 08:00,2027-01-10 08:30,0,works");
        restrict("X,2027-01-10 08:30,2027-01-10 09:00,8000,works").flow("A,X,2027-01-10,3,5000");

        assertThat(credits("2027-01")).containsExactly("-13.10 [5.2.1.1]", "-3.28 [5.2.1.1]");
    }

    @Test
    void rowsOfOneCauseThatAdjoinAreOneEventForTheSixtyMinutesOverAMonthsEndToo() {
        restrict("X,2027-02-01 05:30,2027-02-01 06:00,0,other");
        restrict("X,2027-02-01 06:00,2027-02-01 06:36,5000,other");
        restrict("X,2027-02-01 06:37,2027-02-01 07:00,0,other");
        restrict("X,2027-02-01 07:00,2027-02-01 09:00,0,external");

        assertThat(credits("2027-01")).containsExactly("-16.38 [5.2.3]");
        assertThat(credits("2027-02")).containsExactly("-9.83 [5.2.3]");
    }

    /** By its days the fee is 743 × (32.75 + 30 × 10.00) / 31, in two lines: 784.94 + 7 190.32. By its hours the credit would be 786 + 7 190. */
    @Test
    void aCreditStopsAtTheFeeThatANewTariffHasSplitByDays() {
        restrict("X,2027-03-01 06:00,2027-04-01 06:00,0,works").tariffChange("2/2027", "2027-03-02", "0.1000");

        assertThat(credits("2027-03")).containsExactly("-786.00 [5.2.1.1, 4.1.27]", "-7189.26 [5.2.1.1, 4.1.27]");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-28 00:00, 2027-03-28 06:00, -163.75",
        "2027-10-31 00:00, 2027-10-31 06:00, -229.25",
        "2027-10-31 02:00, 2027-10-31 02:00+01:00, -32.75",
        "2027-10-31 02:30, 2027-10-31 03:00, -49.13"
    })
    void whenTheClocksChangeTheHoursThatReallyPassedCount(String from, String to, String expected) {
        restrict("X,%s,%s,0,works".formatted(from, to));

        assertThat(credits(from.substring(0, 7))).containsExactly(expected + " [5.2.1.1]");
    }

    @Test
    void eachHourTakesTheFirmBookingsOfThatHourAtTheirOwnPrices() {
        restrict("X,2027-01-10 04:00,2027-01-10 08:00,5000,works")
                .booking("A,X,daily,firm,2027-01-10,2027-01-10,10000")
                .booking("A,X,monthly,interruptible,2027-01-01,2027-01-31,50000");

        // 2 × 32.75 × 0.5 before 06:00, and 2 × (32.75 + 52.40) × 0.75 after. Only the yearly one pays for reduction.
        assertThat(credits("2027-01")).containsExactly("-160.48 [5.2.1.1]");
        assertThat(portfolio.amounts("A", "reduction-credit", "2027-01")).containsExactly("-10.08 [8.2.5, 5.2.1.1]");
    }

    @Test
    void eachMonthCreditsItsOwnHours() {
        restrict("X,2027-01-31 20:00,2027-02-01 10:00,0,works");

        assertThat(credits("2027-01")).containsExactly("-327.50 [5.2.1.1]");
        assertThat(credits("2027-02")).containsExactly("-131.00 [5.2.1.1]");
    }

    @Test
    void acrossTwoChangesOfTariffEachHourIsCreditedAtWhatItCost() {
        restrict("X,2027-01-10 06:00,2027-01-22 06:00,0,works")
                .tariffChange("2/2027", "2027-01-11", "0.4000")
                .tariffChange("3/2027", "2027-01-21", "0.5000");

        assertThat(credits("2027-01"))
                .containsExactly(
                        "-786.00 [5.2.1.1, 4.1.27]", "-9600.00 [5.2.1.1, 4.1.27]", "-1200.00 [5.2.1.1, 4.1.27]");
    }

    @Test
    void itIsDueThirtyDaysAfterTheRestrictionEnded() {
        restrict("X,2027-01-05 08:00,2027-01-10 18:00,0,works");

        assertThat(portfolio
                        .lines(RestrictionCredit.OF_CAPACITY.type(), "2027-01")
                        .get(0)
                        .due())
                .contains(LocalDate.of(2027, 2, 9));
    }

    @Test
    void anExclusionBarsTheCreditAndItsReasonIsShown() {
        portfolio.rows(
                "restrictions.csv",
                "contract,point,from,to,allowed_kwh_h,cause,notified,exclusion,reason",
                "A,X,2027-01-10 08:00,2027-01-10 18:00,0,works,yes,other-point,Supplied from the east");

        assertThat(credits("2027-01")).isEmpty();
        assertThat(portfolio.price("A", "2027-01").warnings())
                .singleElement()
                .matches(warning -> warning.in(Language.ENGLISH).endsWith("Supplied from the east"));
    }

    @Test
    void aRestrictionThatTouchesNoBookingIsWarnedOf() {
        restrict("Y,2027-01-10 08:00,2027-01-10 18:00,0,works").point("Y", "Ewy,end-user");

        assertThat(portfolio.price("A", "2027-01").warnings())
                .extracting(Text::key)
                .containsExactly("restriction.touches-nothing");
    }

    private Portfolio restrict(String row) {
        return portfolio.rows("restrictions.csv", "contract,notified,point,from,to,allowed_kwh_h,cause", "A,no," + row);
    }

    private List<String> credits(String month) {
        return portfolio.amounts("A", "restriction-credit", month);
    }

    @Test
    void aRestrictionIsDescribedByItsCauseItsNoticeAndAnyExclusion() {
        portfolio.rows(
                "restrictions.csv",
                "contract,point,from,to,allowed_kwh_h,cause,notified,exclusion,reason",
                "A,E,2027-01-10 08:00,2027-01-10 18:00,0,awaria,no",
                "A,X,2027-01-10 08:00,2027-01-10 18:00,0,prace,yes,other-point,Supplied from the east");

        assertThat(portfolio.facts().rows().all(RestrictionsFile.FILE))
                .flatMap(Restriction::description)
                .map(Text::key)
                .containsExactly(
                        "note.restriction.failure",
                        "note.not-notified",
                        "note.restriction.works",
                        "note.notified",
                        "note.exclusion.other-point",
                        "note.reason");
    }
}
