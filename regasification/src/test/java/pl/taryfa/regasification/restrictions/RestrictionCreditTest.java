package pl.taryfa.regasification.restrictions;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.common.testing.Explained.english;
import static pl.taryfa.common.testing.Explained.formulas;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.regasification.Regasification;

/** A holds 100 MWh/h at 6.7408 zł and, on 10 March, 20 more at 1.3210 zł. */
class RestrictionCreditTest {
    private static final String CREDIT = "restriction-credit";

    private final RowFolder folder = new RowFolder(new Regasification())
            .add(
                    "lng-orders",
                    "R,A,regasification,2026-01-01,2026-12-31,100",
                    "M,A,extra-capacity,2026-03-10,2026-03-10,20");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        10:00 | 90  | works    | -187.66 [8.2.1.1, 5.7.4]
        10:00 | 110 | failure  | -26.42 [8.2.1.2, 5.7.4]
        08:30 | 90  | failure  | -46.91 [8.2.1.2, 5.7.4]
        09:01 | 90  | other    | -95.39 [8.2.2, 5.7.4]
        09:00 | 90  | other    |
        10:00 | 90  | port     | -52.84 [5.4.3]
        10:00 | 115 | port     | -13.21 [5.4.3]
        10:00 | 0   | external |
        10:00 | 0   | customer |
        10:00 | 120 | works    |
        """)
    void theCutTakesExtraCapacityFirstAndTheCauseDecides(String end, int allowed, String cause, String credit) {
        folder.add("lng-restrictions", "A,2026-03-10 08:00,2026-03-10 %s,%d,%s".formatted(end, allowed, cause));

        assertThat(folder.amounts("A", CREDIT, "2026-03"))
                .isEqualTo(Stream.ofNullable(credit).toList());
    }

    /** 2 h × 93.828 on the 10th, and 3 h × 67.408 on the 11th. */
    @Test
    void eachGasDayIsCutFromItsOwnCapacity() {
        folder.add("lng-restrictions", "A,2026-03-11 04:00,2026-03-11 09:00,90,works");

        assertThat(folder.amounts("A", CREDIT, "2026-03")).containsExactly("-389.88 [8.2.1.1, 5.7.4]");
    }

    @Test
    void eachMonthCreditsItsOwnHoursAndBothAreDueThirtyDaysAfterTheEnd() {
        folder.add("lng-restrictions", "A,2026-04-01 05:30,2026-04-01 06:45,90,other");

        assertThat(folder.amounts("A", CREDIT, "2026-03")).containsExactly("-33.70 [8.2.2]");
        assertThat(folder.amounts("A", CREDIT, "2026-04")).containsExactly("-50.56 [8.2.2]");
        assertThat(folder.lines("A", CREDIT, "2026-03").get(0).due()).contains(LocalDate.of(2026, 5, 4));
    }

    @Test
    void rowsThatFollowOneAnotherAreOneRestrictionForTheSixtyMinutes() {
        folder.add(
                "lng-restrictions",
                "A,2026-05-05 08:00,2026-05-05 08:30,0,other",
                "A,2026-05-05 08:30,2026-05-05 09:00,50,other",
                "A,2026-05-05 09:00,2026-05-05 09:30,80,other",
                "A,2026-05-05 09:31,2026-05-05 10:00,0,other");

        assertThat(folder.amounts("A", CREDIT, "2026-05"))
                .containsExactly("-337.04 [8.2.2]", "-168.52 [8.2.2]", "-67.41 [8.2.2]");
    }

    @Test
    void resoldCapacityIsCreditedToItsBuyer() {
        folder.add("lng-resales", "O,R,B,2026-05-01,2026-05-31,40")
                .add(
                        "lng-restrictions",
                        "A,2026-05-05 08:00,2026-05-05 09:00,50,works",
                        "B,2026-05-05 08:00,2026-05-05 09:00,20,works");

        assertThat(folder.amounts("A", CREDIT, "2026-05")).containsExactly("-67.41 [8.2.1.1]");
        assertThat(folder.amounts("B", CREDIT, "2026-05")).containsExactly("-134.82 [8.2.1.1]");
    }

    @Test
    void aRefusalOrAMissingOrderIsPointedOut() {
        folder.add(
                "lng-restrictions",
                "A,2026-05-05 08:00,2026-05-05 09:00,50,works,Nothing was nominated",
                "B,2026-05-05 08:00,2026-05-05 09:00,0,works");

        assertThat(folder.amounts("A", CREDIT, "2026-05")).isEmpty();
        assertThat(folder.remarks("A", "2026-05")).contains("Reason: Nothing was nominated");
        assertThat(folder.remarks("B", "2026-05")).contains("touches no order");
    }

    @Test
    void twoRestrictionsAtOnceAreRefused() {
        folder.add(
                "lng-restrictions",
                "A,2026-05-05 08:00,2026-05-05 10:00,50,works",
                "A,2026-05-05 09:00,2026-05-05 11:00,50,port");

        assertThat(folder.faults()).singleElement().asString().contains("overlaps in time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10:00,120,prace | it allows all the capacity that is held.
            09:00,90,inna   | for that cause it must last over 60 minutes.
            """)
    void aRestrictionThatEarnsNothingIsKeptWithTheReason(String restriction, String reason) {
        folder.add("lng-restrictions", "A,2026-03-10 08:00,2026-03-10 " + restriction);

        Withheld credit = folder.price("A", "2026-03").withheld().get(0);

        assertThat(credit.standing()).isEqualTo(Withheld.Standing.REFUSED);
        assertThat(english(credit.reason())).endsWith(reason);
    }

    @Test
    void withNoExtraCapacityTheWorkingHasNone() {
        folder.add("lng-restrictions", "A,2026-05-05 08:00,2026-05-05 09:00,50,works");

        assertThat(formulas(folder.line("A", CREDIT, "2026-05")))
                .endsWith("C_r = M_r − M_d")
                .noneMatch(formula -> formula.contains("MUr"));
    }

    @Test
    void aRowOfAnotherCauseOrARefusedOneDoesNotLengthenARestriction() {
        folder.add(
                "lng-restrictions",
                "A,2026-05-05 07:00,2026-05-05 08:00,0,external",
                "A,2026-05-05 08:00,2026-05-05 08:30,0,other",
                "A,2026-05-05 08:30,2026-05-05 10:00,0,other,Nothing was nominated");

        assertThat(folder.amounts("A", CREDIT, "2026-05")).isEmpty();
    }

    /** Twelve free hours carry 1 200 MWh, so 2 040 leave 70 MWh/h for the twelve restricted ones. */
    @ParameterizedTest
    @CsvSource({"1800000, -4044.48 [8.2.1.1]", "2040000, -2426.69 [8.2.1.1]", "2400000,"})
    void whatMustHaveBeenSentOutInTheRestrictedHoursWasNotCut(int sendOut, String credit) {
        folder.add("lng-restrictions", "A,2026-05-05 08:30,2026-05-05 20:30,50,works")
                .add("lng-days", "A,2026-05-05," + sendOut);

        assertThat(folder.amounts("A", CREDIT, "2026-05"))
                .isEqualTo(Stream.ofNullable(credit).toList());
        assertThat(folder.remarks("A", "2026-05").contains("no capacity was really cut"))
                .isEqualTo(credit == null);
    }

    /** Of 1 440 MWh, the milder half of the day carries its 960, which leaves 40 MWh/h for the other. */
    @Test
    void aDayThatTwoRowsShareIsReadAsAWhole() {
        folder.add(
                        "lng-restrictions",
                        "A,2026-05-05 06:00,2026-05-05 18:00,0,works",
                        "A,2026-05-05 18:00,2026-05-06 06:00,80,works")
                .add("lng-days", "A,2026-05-05,1440000");

        assertThat(folder.amounts("A", CREDIT, "2026-05")).containsExactly("-4853.38 [8.2.1.1]", "-1617.79 [8.2.1.1]");
    }

    /** 110 MWh/h went out, so 10 of the extra 20 were cut for 24 hours. */
    @Test
    void theRealCutStillTakesExtraCapacityFirst() {
        folder.add("lng-restrictions", "A,2026-03-10 06:00,2026-03-11 06:00,0,works")
                .add("lng-days", "A,2026-03-10,2640000");

        assertThat(folder.amounts("A", CREDIT, "2026-03")).containsExactly("-317.04 [8.2.1.1, 5.7.4]");
    }

    @Test
    void anEstimateDoesNotLessenTheCut() {
        folder.add("lng-restrictions", "A,2026-05-05 06:00,2026-05-06 06:00,50,works")
                .add("lng-days", "A,2026-05-04,2400000")
                .add("lng-estimates", "A,2026-05-05,2026-05-05,2026-05-04,2026-05-04,Meter broken");

        assertThat(folder.amounts("A", CREDIT, "2026-05")).containsExactly("-8088.96 [8.2.1.1]");
    }
}
