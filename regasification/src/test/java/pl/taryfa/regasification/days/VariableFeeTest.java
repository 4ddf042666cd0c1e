package pl.taryfa.regasification.days;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.Regasification;

class VariableFeeTest {
    private static final String VARIABLE = "regasification-variable";

    private final RowFolder folder = new RowFolder(new Regasification())
            .add("lng-orders", "R,A,regasification,2026-03-01,2026-03-05,100")
            .add("lng-days", "A,2026-03-01,1000000", "A,2026-03-02,2000000", "A,2026-03-03,2000000");

    @Test
    void aDayWithoutSendOutHoldsTheFeeAndIsNotTakenForZero() {
        assertThat(folder.price("A", "2026-03").holds()).containsExactly(Text.of("lng-day.gap", 2, "2026-03-04"));

        folder.add("lng-days", "A,2026-03-04,0", "A,2026-03-05,0");

        assertThat(folder.price("A", "2026-03").holds()).isEmpty();
        assertThat(folder.amounts("A", VARIABLE, "2026-03")).containsExactly("5750.50 [4.1.5]");
    }

    @Test
    void eachRateIsPaidOnTheGasOfItsOwnDays() {
        folder.tariffFrom("2026-03-03", "1.1501", "2.0000");

        assertThat(folder.amounts("A", VARIABLE, "2026-03"))
                .containsExactly("3450.30 [4.1.5, 4.1.8]", "4000.00 [4.1.5, 4.1.8]");
    }

    /** 1.1501 × (5000 + 5000 / 3 × 2) */
    @Test
    void anEstimateTakesTheDailyMeanInPlaceOfWrongAndMissingReadings() {
        folder.add("lng-days", "A,2026-03-04,99000000")
                .add("lng-estimates", "A,2026-03-04,2026-03-05,2026-03-01,2026-03-03,The meter failed");

        assertThat(folder.amounts("A", VARIABLE, "2026-03")).containsExactly("9584.17 [4.1.5, 7.2]");
        assertThat(folder.price("A", "2026-03").holds()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2026-02-28, 2026-03-02, 2026-02-28", "2026-03-02, 2026-03-03, 2026-03-03"})
    void aComparablePeriodMustBeMeasuredThroughout(String from, String to, String flaw) {
        folder.add("lng-estimates", "A,2026-03-03,2026-03-05,%s,%s,The meter failed".formatted(from, to));

        assertThat(folder.faults()).singleElement().asString().endsWith(flaw + " is missing or estimated.");
    }

    @Test
    void gasWithNoOrderIsBilledAndPointedOut() {
        folder.add("lng-days", "B,2026-03-09,1000000");

        assertThat(folder.amounts("B", VARIABLE, "2026-03")).containsExactly("1150.10 [4.1.5]");
        assertThat(folder.remarks("B", "2026-03")).contains("had no regasification");
    }

    @Test
    void loadingMoreThanWasOrderedIsPointedOutAndNotCharged() {
        folder.add("lng-orders", "Z,A,bunkering,2026-03-01,2026-03-05,10")
                .add("lng-loadings", "L,A,2026-03-02,bunkering,10001");

        assertThat(folder.amounts("A", "bunkering", "2026-03")).containsExactly("165.95 [5.10.1]");
        assertThat(folder.remarks("A", "2026-03")).contains("come to 10.001 MWh, and only 10 MWh");
    }
}
