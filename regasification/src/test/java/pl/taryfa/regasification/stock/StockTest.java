package pl.taryfa.regasification.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.common.testing.Explained.notes;
import static pl.taryfa.common.testing.Explained.quantity;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.Regasification;

class StockTest {
    private static final String EXTENDED = "extended-storage";

    private final RowFolder folder =
            new RowFolder(new Regasification()).add("lng-orders", "R,A,regasification,2026-02-28,2026-03-03,100");

    @Test
    void theLedgerRunsFromNothingThroughCargoesFuelSendOutAndLoadings() {
        folder.add("prices", "WZL,,2026-01-01,2026-02-28,1", "WZL,,2026-03-01,2026-12-31,1.25")
                .add(
                        "lng-days",
                        "A,2026-02-28,100,10000",
                        "A,2026-03-01,200",
                        "A,2026-03-02,300,1000",
                        "A,2026-03-03,0")
                .add("lng-loadings", "L-1,A,2026-03-01,truck-loading,50", "L-2,A,2026-03-01,transshipment,7000")
                .add("lng-fuel-settlements", "A,2025,2026-02-20,yes,in-kind,2026-02-21,2026-03-03,,37");

        assertThat(stocks()).containsExactly(9_550L, 10_237L, 10_200L);
    }

    @Test
    void aCargoBeforeTheFirstOrderCounts() {
        folder.add("prices", "WZL,,2026-01-01,2026-12-31,1")
                .add("lng-days", "A,2026-02-27,0,10000", "A,2026-02-28,0", "A,2026-03-01,900");

        assertThat(stocks()).startsWith(9_000L);
    }

    @Test
    void sendOutWithNoCargoIsPointedOut() {
        folder.add("lng-days", "A,2026-02-28,0", "A,2026-03-01,900");

        assertThat(folder.remarks("A", "2026-03")).contains("below zero: 1").doesNotContain("minimum");
    }

    @Test
    void aStatedStockPrevailsAndAGapLeavesItUnknownUntilTheNext() {
        folder.add("lng-days", "A,2026-02-28,0,,5000", "A,2026-03-01,1000", "A,2026-03-03,1000,,700");

        assertThat(stocks()).containsExactly(4_000L, null, 700L);
    }

    /** 0.3993 × (2000 + 500) */
    @Test
    void stockAboveTheMaximumAndTheExtraStorageIsChargedDayByDay() {
        folder.add("lng-orders", "P,A,extra-storage,2026-03-02,2026-03-03,1500")
                .add(
                        "lng-days",
                        "A,2026-03-01,0,,12000000,,10000000",
                        "A,2026-03-02,0,,12000000,,10000000",
                        "A,2026-03-03,0,,11500000,,10000000");

        assertThat(folder.amounts("A", EXTENDED, "2026-03")).containsExactly("998.25 [6.4]");
        assertThat(folder.tariffFrom("2026-03-02", "0.3993", "1").amounts("A", EXTENDED, "2026-03"))
                .containsExactly("798.60 [6.4, 4.1.7]", "500.00 [6.4, 4.1.7]");
    }

    @Test
    void stockUnderTheMinimumIsPointedOutAndNotCharged() {
        folder.add("lng-days", "A,2026-03-01,0,,999,1000,5000", "A,2026-03-02,0,,1000,1000,5000");

        assertThat(folder.amounts("A", EXTENDED, "2026-03")).isEmpty();
        assertThat(folder.remarks("A", "2026-03")).contains("minimum: 1, starting with 2026-03-01");
    }

    @Test
    void aStockThatRestsOnACargoNeedsItsWzl() {
        folder.add("lng-days", "A,2026-02-28,0,2000000", "A,2026-03-01,0,,,0,980000");
        assertThatThrownBy(() -> folder.price("A", "2026-03")).hasMessage("prices.missing-index[WZL, 2026-02-28]");

        folder.add("prices", "WZL,,2026-01-01,2026-12-31,1");
        assertThat(folder.amounts("A", EXTENDED, "2026-03")).containsExactly("399.30 [6.4]");
    }

    @Test
    void aProgrammeWithNoKnownStockHoldsTheCharge() {
        folder.add("lng-days", "A,2026-03-01,0,,,0,980000");

        assertThat(folder.price("A", "2026-03").holds()).contains(Text.of("lng-stock.unknown", 1, "2026-03-01"));
    }

    private List<Long> stocks() {
        return new StockLedger(folder.rows(), "A", folder.prices())
                .of(GasPeriod.of(LocalDate.of(2026, 3, 1), LocalDate.of(2026, 3, 3))).stream()
                        .map(day -> day.closing().kwh().orElse(null))
                        .toList();
    }

    @Test
    void theLineListsEachDayAboveTheCeilingAndNoneAtIt() {
        folder.add("lng-days", "A,2026-03-01,0,,12000000,,10000000", "A,2026-03-02,0,,10000000,,10000000");

        Charge line = folder.line("A", EXTENDED, "2026-03");

        assertThat(notes(line)).singleElement().asString().matches("2026-03-01: 2 000(\\.0+)? MWh above\\.");
        assertThat(quantity(line)).isEqualTo("extended-storage: 2000 MWh·d");
    }

    @Test
    void emptyTanksAreNotBelowZero() {
        folder.add("lng-days", "A,2026-02-28,0", "A,2026-03-01,0", "A,2026-03-02,0", "A,2026-03-03,0");

        assertThat(folder.remarks("A", "2026-03")).isEmpty();
    }
}
