package pl.taryfa.regasification.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static pl.taryfa.common.testing.Explained.formulas;
import static pl.taryfa.common.testing.Explained.notes;
import static pl.taryfa.common.testing.Explained.quantity;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.Regasification;
import pl.taryfa.regasification.orders.Service;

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

    @Test
    void theWorkingShowsTheEstimateAndTheQuantityHasItInWholeKilowattHours() {
        folder.add("lng-estimates", "A,2026-03-04,2026-03-05,2026-03-01,2026-03-03,The meter failed");

        Charge line = folder.line("A", VARIABLE, "2026-03");

        assertThat(formulas(line)).containsExactly("O_z = S_z × Q_r", "Q_r = Q_m + Q_p / n_p × n_s");
        assertThat(notes(line))
                .containsExactly(
                        "The send-out of 2026-03-04 – 2026-03-05 is taken at the daily mean of 2026-03-01 – 2026-03-03.",
                        "Reason: The meter failed");
        assertThat(quantity(line)).isEqualTo("regasification-variable: 8333.334 MWh");
    }

    @Test
    void anEstimateOfAnotherMonthChangesNothing() {
        folder.add("lng-estimates", "A,2026-04-01,2026-04-02,2026-03-01,2026-03-03,The meter failed");

        assertThat(folder.amounts("A", VARIABLE, "2026-03")).containsExactly("5750.50 [4.1.5]");
    }

    /** 1.1501 × 100 × 31 */
    @Test
    void aQuoteTakesTheSameSendOutOnEachDay() {
        assertThat(VariableFee.expected(
                        BigDecimal.valueOf(100), GasMonth.parse("2026-03").period(), folder.tariffs()))
                .map(Explained::amountAndClause)
                .containsExactly("3565.31 [4.1.5]");
    }

    @Test
    void loadingsCountFromTheStartOfTheYearAndAreNamedOnlyInTheirOwnMonth() {
        folder.add("lng-days", "A,2026-03-04,0", "A,2026-03-05,0")
                .add(
                        "lng-orders",
                        "Z,A,bunkering,2026-03-01,2026-03-05,10",
                        "Y,A,transshipment,2026-03-01,2026-03-05,5")
                .add("lng-loadings", "L-1,A,2026-03-02,bunkering,10000", "L-2,A,2026-04-02,truck-loading,2000");

        assertThat(LoadingUse.upTo(GasMonth.parse("2026-04"), folder.rows(), "A"))
                .extracting(
                        LoadingUse::service,
                        use -> use.ordered().intValue(),
                        use -> use.loaded().intValue())
                .containsExactly(
                        tuple(Service.TRUCK_LOADING, 0, 2),
                        tuple(Service.TRANSSHIPMENT, 5, 0),
                        tuple(Service.BUNKERING, 10, 10));
        assertThat(folder.remarks("A", "2026-03")).doesNotContain("loadings");
        assertThat(folder.remarks("A", "2026-04")).contains("With L-2, this year’s loadings");
        assertThat(folder.remarks("A", "2026-05")).doesNotContain("loadings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lng-days      | A,2026-03-04,0,,,1000,1000                         | ''
            lng-days      | A,2026-03-04,0,,,1001,1000                         | programme_min_kwh
            lng-loadings  | L,A,2026-03-02,extra-storage,5                     | service
            lng-estimates | A,2026-03-04,2026-03-05,2026-03-03,2026-03-01,Down | comparable_to
            """)
    void aRowThatContradictsItselfIsRefused(String file, String row, String column) {
        assertThat(String.join(",", folder.add(file, row).faultyColumns())).isEqualTo(column);
    }

    @Test
    void aContractsDayHasOneEstimate() {
        folder.add("lng-days", "B,2026-03-01,0")
                .add(
                        "lng-estimates",
                        "A,2026-03-04,2026-03-05,2026-03-01,2026-03-01,Down",
                        "B,2026-03-04,2026-03-05,2026-03-01,2026-03-01,Down");
        assertThat(folder.faults()).isEmpty();

        assertThat(folder.add("lng-estimates", "A,2026-03-05,2026-03-06,2026-03-01,2026-03-01,Down")
                        .faults())
                .singleElement()
                .asString()
                .contains("overlaps in time");
    }

    @Test
    void aDayWithNeitherGasNorAnOrderIsNotPointedOut() {
        assertThat(folder.add("lng-days", "B,2026-03-09,0").remarks("B", "2026-03"))
                .isEmpty();
    }
}
