package pl.taryfa.regasification.fuel;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.common.testing.Explained.notes;
import static pl.taryfa.common.testing.Explained.quantity;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.Regasification;

/**
 * In 2025 A unloads 3 000 MWh and B 1 000, of which 1% is deducted. 1 600 MWh leave the terminal, whose tanks held 200.
 * The mean TGEgasID is (73 × 100 + 292 × 200) / 365 = 180 zł.
 */
class FuelGasTest {
    private static final String CODE = "fuel-gas-settlement";
    private static final String SETTLEMENTS = "lng-fuel-settlements";

    /** Closing stocks at which the real use is 60 MWh, and 20. A's share is then 15 MWh above or below its deduction. */
    private static final String SHORTAGE = "2025,200000,2540000";

    private static final String SURPLUS = "2025,200000,2580000";

    private final RowFolder folder = new RowFolder(new Regasification())
            .add(
                    "lng-orders",
                    "RA,A,regasification,2025-12-31,2025-12-31,100",
                    "RB,B,regasification,2025-12-31,2025-12-31,100")
            .add("lng-days", "A,2025-12-31,1000000,3000000", "B,2025-12-31,500000,1000000")
            .add("lng-loadings", "L-1,B,2025-12-31,truck-loading,100000", "L-2,B,2025-12-31,transshipment,900000")
            .add(
                    "prices",
                    "WZL,,2025-01-01,2025-12-31,1",
                    "TGEgasID,,2025-01-01,2025-03-14,100",
                    "TGEgasID,,2025-03-15,2025-12-31,200");

    @Test
    void aShortageIsInvoicedAtTheMeanIndexInTheMonthOfTheChoice() {
        folder.add("lng-tanks", SHORTAGE)
                .add(
                        SETTLEMENTS,
                        "A,2025,2026-02-25,yes,payment,2026-03-02",
                        "B,2025,2026-02-25,no,payment,2026-02-26");

        assertThat(folder.amounts("A", CODE, "2026-02")).isEmpty();
        assertThat(folder.amounts("A", CODE, "2026-03")).containsExactly("2700.00 [4.3.3.2]");
        assertThat(folder.amounts("B", CODE, "2026-02")).containsExactly("900.00 [4.3.3.2]");
        assertThat(folder.lines("B", CODE, "2026-02").get(0).stage()).isEqualTo(Stage.SECOND);
    }

    @Test
    void aSurplusIsBoughtOnlyFromAUserWithNoTransmissionContract() {
        folder.add("lng-tanks", SURPLUS)
                .add(
                        SETTLEMENTS,
                        "A,2025,2026-02-25,no,payment,2026-02-26",
                        "B,2025,2026-02-25,yes,payment,2026-02-26");

        assertThat(folder.amounts("A", CODE, "2026-02")).containsExactly("-2700.00 [4.3.3.1]");
        assertThat(folder.lines("A", CODE, "2026-02").get(0).stage()).isEqualTo(Stage.PURCHASE);
        assertThat(folder.amounts("B", CODE, "2026-02")).isEmpty();
        assertThat(folder.remarks("B", "2026-02")).contains("collects it in kind");
    }

    @Test
    void whatWasSuppliedInKindIsNotPaidFor() {
        folder.add("lng-tanks", SHORTAGE)
                .add(
                        SETTLEMENTS,
                        "A,2025,2026-02-25,yes,payment,2026-03-31,2026-03-20,,10000",
                        "B,2025,2026-02-25,yes,in-kind,2026-03-02,2026-03-20,,5000");

        assertThat(folder.amounts("A", CODE, "2026-03")).containsExactly("900.00 [4.3.3.2]");
        assertThat(folder.price("B", "2026-03").charges()).isEmpty();
        assertThat(folder.remarks("B", "2026-03")).doesNotContain("fuel gas");
    }

    /** Three quarters and a quarter of 60 002 kWh both end in a half. */
    @Test
    void theSharesAddUpToTheRealUse() {
        var year = new FuelYear(
                2025, folder.add("lng-tanks", "2025,200000,2539998").rows());

        assertThat(List.of(year.realUse(), year.shareOf("A"), year.shareOf("B")))
                .containsExactly(60_002L, 45_001L, 15_001L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        B,2025,2026-02-02,yes                    | must be settled by 2026-02-28
        A,2025,2026-02-07,yes                    | settle the fuel gas of 2025 by 2026-02-23
        A,2025,2026-02-07,yes,in-kind,2026-02-09 | handed over in full by 2026-03-31
        """)
    void eachStepIsNamedWithItsDeadline(String row, String reminder) {
        assertThat(folder.add(SETTLEMENTS, row).remarks("A", "2026-02")).contains(reminder);
    }

    @Test
    void whatIsLeftAfterAPartHandoverIsStillNamedOnceItIsOverdue() {
        folder.add("lng-tanks", SHORTAGE).add(SETTLEMENTS, "A,2025,2026-02-25,yes,in-kind,2026-03-02,2026-03-20,,5000");

        assertThat(folder.remarks("A", "2026-05")).contains("handed over in full by 2026-03-31");
    }

    @Test
    void aPaymentWaitsForTheTanksAndForEveryUsersDays() {
        folder.add(SETTLEMENTS, "A,2025,2026-02-25,yes,payment,2026-02-26");
        assertThat(folder.price("A", "2026-02").holds()).containsExactly(Text.of("lng-fuel.no-tanks", 2025));

        folder.add("lng-tanks", SHORTAGE).add("lng-orders", "RC,C,regasification,2025-06-01,2025-06-02,1");
        assertThat(folder.price("A", "2026-02").holds())
                .containsExactly(Text.of("lng-fuel.gaps", 2025, 2, "2025-06-01"));
    }

    @Test
    void aNegativeUseIsNeverSettled() {
        folder.add("lng-tanks", "2025,200000,2600001").add(SETTLEMENTS, "A,2025,2026-02-25,no,payment,2026-02-26");

        assertThat(folder.price("A", "2026-02").charges()).isEmpty();
        assertThat(folder.remarks("A", "2026-02")).contains("1 kWh more left the terminal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2025,200000,2540000 | A,2025,2026-02-25,yes                    | 2025 in-kind,2025 payment
        2025,200000,2580000 | A,2025,2026-02-25,no                     | 2025 in-kind,2025 payment
        2025,200000,2580000 | A,2025,2026-02-25,yes                    | 2025 in-kind
        2025,200000,2540000 | A,2025,2026-02-25,yes,in-kind,2026-02-26 | ''
        2025,200000,2540000 | A,2025,2026-03-03,yes                    | ''
        2025,200000,2540000 | B,2025,2026-02-25,yes                    | ''
        """)
    void theUserIsAskedOnceItHasTheNoticeAndOnlyWhatTheTariffAllows(String tanks, String settlement, String answers) {
        folder.add("lng-tanks", tanks).add(SETTLEMENTS, settlement);

        assertThat(String.join(",", folder.answers("fuel-gas", "2026-03-02"))).isEqualTo(answers);
    }

    @Test
    void onlyStaffSeeOtherUsers() {
        folder.add("lng-tanks", SHORTAGE);
        String other = Value.plain("B").toString();

        assertThat(folder.page("fuel-gas", "A", "2026-03-02", true).toString()).contains(other);
        assertThat(folder.page("fuel-gas", "A", "2026-03-02", false).toString()).doesNotContain(other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A,2025,2025-12-31,yes                    | notified
        A,2025,2026-02-25,yes,payment            | chosen
        A,2025,2026-02-25,yes,payment,2026-02-24 | chosen
        A,2025,2026-02-25,yes,,,,5               | handed_over
        A,2025,2026-02-25,yes,,,2026-03-01       | collected_kwh
        """)
    void stepsOutOfOrderAreRefused(String row, String column) {
        assertThat(folder.add(SETTLEMENTS, row).faults())
                .singleElement()
                .asString()
                .startsWith(column + ":");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025,200000,2540000 | fuel-shortage: 15 MWh | Less was deducted
            2025,200000,2580000 | fuel-surplus: 15 MWh  | More was deducted
            """)
    void aLineSaysWhichWayTheDifferenceGoes(String tanks, String quantity, String note) {
        Charge line = folder.add("lng-tanks", tanks)
                .add(SETTLEMENTS, "A,2025,2026-02-25,no,zapłata,2026-02-26")
                .line("A", CODE, "2026-02");

        assertThat(quantity(line)).isEqualTo(quantity);
        assertThat(notes(line)).singleElement().asString().startsWith(note);
        assertThat(folder.remarks("A", "2026-02")).isEmpty();
    }

    @Test
    void aTerminalThatBurntNothingGivesBackAllThatItDeducted() {
        folder.add("lng-tanks", "2025,200000,2600000").add(SETTLEMENTS, "A,2025,2026-02-25,no,payment,2026-02-26");

        assertThat(folder.amounts("A", CODE, "2026-02")).containsExactly("-5400.00 [4.3.3.1]");
    }

    @Test
    void aContractThatUnloadedNothingHasNothingToSettle() {
        folder.add("lng-tanks", SHORTAGE).add("lng-days", "C,2025-12-30,0");
        assertThat(folder.remarks("C", "2026-02")).isEmpty();

        folder.add(SETTLEMENTS, "C,2025,2026-02-25,no,payment,2026-02-26");
        assertThat(folder.remarks("C", "2026-02")).contains("unloaded nothing in 2025");
    }

    /** 14 days from the notice; 21 February is a Saturday. A handover shows a choice. */
    @Test
    void eachUserWithANoticeHasADeadlineToChoose() {
        folder.add(
                SETTLEMENTS,
                "A,2025,2026-02-07,yes,payment,2026-02-09",
                "B,2025,2026-02-25,yes,,,2026-03-02,,5",
                "C,2025,2026-02-25,yes");

        assertThat(FuelDeadlines.choices(folder.rows(), folder.tariffs(), "fuel-gas"))
                .map(Explained::deadline)
                .containsExactly(
                        "A CUSTOMER [4.3.4] due 2026-02-23, met 2026-02-09",
                        "B CUSTOMER [4.3.4] due 2026-03-11, met 2026-03-02",
                        "C CUSTOMER [4.3.4] due 2026-03-11");
    }

    @Test
    void untilTheNextYearsTariffIsLoadedTheLastOneGivesTheDeadlines() {
        assertThat(FuelDeadlines.of(2026, folder.tariffs()).map(FuelDeadlines::notice))
                .contains(LocalDate.of(2027, 2, 28));
        assertThat(FuelDeadlines.of(2027, folder.tariffs())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,2025,2026-02-25,yes,,2026-02-26    | method
            A,2025,2026-02-25,yes,,,,,5          | handed_over
            A,2025,2026-02-25,yes,,,2026-02-24,5 | handed_over
            """)
    void halfAStepIsRefused(String row, String column) {
        assertThat(folder.add(SETTLEMENTS, row).faultyColumns()).containsExactly(column);
    }
}
