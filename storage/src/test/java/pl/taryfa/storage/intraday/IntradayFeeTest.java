package pl.taryfa.storage.intraday;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.common.testing.Explained.notes;
import static pl.taryfa.common.testing.Explained.quantity;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.storage.Storage;

/** A holds 100 firm bundles at GIM Kawerna and 0.3 MWh/h more: 14.8 MWh/h in and 30 out. */
class IntradayFeeTest {
    private static final String NOMINATIONS = "storage-nominations";
    private static final String WITHDRAWAL = "intraday-withdrawal";

    private final RowFolder folder = new RowFolder(new Storage())
            .add(
                    "storage-orders",
                    "P,A,kawerna,long,firm,bundle,2025-08-01,2026-07-31,100",
                    "Q,A,kawerna,monthly,interruptible,unbundled,2026-01-01,2026-01-31,,,,0.3");

    /** 3.12 × 2 × 0.5 × (10 + 5), and 4.84 × 1.2 × 0.5 × 5.2. */
    @Test
    void whatPassesBothTheCapacityAndTheForecastIsPaidAtTheInterruptibleUnbundledRate() {
        folder.add(
                NOMINATIONS,
                "A,kawerna,2026-01-05,1,,40,,20",
                "A,kawerna,2026-01-05,2,,40,,35",
                "A,kawerna,2026-01-05,3,,29",
                "A,kawerna,2026-01-06,1,20");

        assertThat(folder.amounts("A", WITHDRAWAL, "2026-01")).containsExactly("46.80 [6.4.1]");
        assertThat(folder.amounts("A", "intraday-injection", "2026-01")).containsExactly("15.10 [6.4.1]");
    }

    /** 12.0692 kWh/m³ is a tenth above the reference, and makes 33 MWh/h of 30. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"12.0692 | 21.84 [6.4.1, 5.1.12]", "10 | 31.20 [6.4.1]"})
    void richGasExtendsTheCapacityForFreeAndLeanGasCostsNothing(String calorificValue, String fee) {
        folder.add("storage-calorific-values", "kawerna,2026-01-01,2026-01-31,," + calorificValue)
                .add(NOMINATIONS, "A,kawerna,2026-01-05,1,,40");

        assertThat(folder.amounts("A", WITHDRAWAL, "2026-01")).containsExactly(fee);
    }

    @Test
    void aRateChangeSplitsTheLine() {
        folder.tariffFrom("2026-01-06", "Kawerna 2r,3.12", "Kawerna 2r,4")
                .add(NOMINATIONS, "A,kawerna,2026-01-05,24,,40", "A,kawerna,2026-01-06,1,,40");

        assertThat(folder.amounts("A", WITHDRAWAL, "2026-01"))
                .containsExactly("31.20 [6.4.1, 5.1.11]", "40.00 [6.4.1, 5.1.11]");
    }

    @Test
    void aNominationWithNoOrderIsBilledWholeAndPointedOut() {
        folder.add(NOMINATIONS, "A,sanok,2026-01-05,1,,10");

        assertThat(folder.amounts("A", WITHDRAWAL, "2026-01")).containsExactly("32.20 [6.4.1]");
        assertThat(folder.remarks("A", "2026-01")).startsWith("GIM Sanok: the contract has no order");
    }

    @Test
    void anHourThatTheDayLacksAndAValueInMegajoulesAreRefused() {
        folder.add(NOMINATIONS, "A,kawerna,2026-03-28,24,1")
                .add("storage-calorific-values", "kawerna,2026-01-01,2026-01-31,39.5");

        assertThat(folder.faults())
                .hasSize(2)
                .anyMatch(fault -> fault.contains("has hours 1 to 23"))
                .anyMatch(fault -> fault.contains("divided by 3.6"));
    }

    @Test
    void theLineListsEachDaysChargedHours() {
        folder.add(
                NOMINATIONS,
                "A,kawerna,2026-01-06,1,,31",
                "A,kawerna,2026-01-05,1,,40",
                "A,kawerna,2026-01-05,2,,30",
                "A,kawerna,2026-01-05,3,,35");

        Charge line = folder.line("A", WITHDRAWAL, "2026-01");

        assertThat(notes(line))
                .satisfiesExactly(
                        first -> assertThat(first).matches("2026-01-05: 15(\\.0+)? MWh, hours: 2\\."),
                        second -> assertThat(second).matches("2026-01-06: 1(\\.0+)? MWh, hours: 1\\."));
        assertThat(quantity(line)).isEqualTo("storage-intraday: 16 MWh");
        assertThat(folder.remarks("A", "2026-01")).isEmpty();
    }

    @Test
    void gasOfTheReferenceValueExtendsNothing() {
        folder.add("storage-calorific-values", "kawerna,2026-01-01,2026-01-31,,10.972")
                .add(NOMINATIONS, "A,kawerna,2026-01-05,1,,40");

        assertThat(folder.amounts("A", WITHDRAWAL, "2026-01")).containsExactly("31.20 [6.4.1]");
    }
}
