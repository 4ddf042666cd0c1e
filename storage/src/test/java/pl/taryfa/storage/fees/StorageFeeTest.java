package pl.taryfa.storage.fees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.common.testing.Explained.formulas;
import static pl.taryfa.common.testing.Explained.notes;
import static pl.taryfa.common.testing.Explained.quantity;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.Storage;

class StorageFeeTest {
    private static final String ORDERS = "storage-orders";

    private final RowFolder folder = new RowFolder(new Storage());

    /** A month of 744 hours for 10 bundles, or for 2000 MWh with 0.7 and 1 MWh/h: August under part A, January under B. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        kawerna,      firm,          bundle,    GIM Kawerna 1p,        20181.00, 14850.00
        kawerna,      firm,          flexible,  GIM Kawerna 1pe,       14191.22, 8178.69
        kawerna,      firm,          unbundled, GIM Kawerna 1r,        28382.45, 16357.38
        kawerna,      interruptible, bundle,    GIM Kawerna 2p,        19866.00, 14625.00
        kawerna,      interruptible, flexible,  GIM Kawerna 2pe,       13076.60, 7697.68
        kawerna,      interruptible, unbundled, GIM Kawerna 2r,        26153.21, 15395.37
        wierzchowice, firm,          bundle,    MZW1p,                 15456.00, 11460.00
        wierzchowice, firm,          flexible,  MZW1pe,                12815.74, 7514.78
        wierzchowice, firm,          unbundled, MZW1r,                 25631.48, 15029.57
        wierzchowice, interruptible, bundle,    MZW2p,                 6027.00, 4680.00
        wierzchowice, interruptible, flexible,  MZW2pe,                4942.98, 4025.61
        wierzchowice, interruptible, unbundled, MZW2r,                 9885.96, 8051.21
        wierzchowice, reverse,       bundle,    MZW Reverse 2p,        2814.00, 2280.00
        wierzchowice, reverse,       flexible,  MZW Reverse 2pe,       3007.63, 1848.26
        sanok,        firm,          bundle,    GIM Sanok 1p,          15456.00, 11460.00
        sanok,        firm,          flexible,  GIM Sanok 1pe,         12658.38, 7480.56
        sanok,        firm,          unbundled, GIM Sanok 1r,          25316.77, 14961.12
        sanok,        interruptible, bundle,    GIM Sanok 2p,          5880.00, 4635.00
        sanok,        interruptible, flexible,  GIM Sanok 2pe,         5306.36, 4482.12
        sanok,        interruptible, unbundled, GIM Sanok 2r,          10612.73, 8964.25
        sanok,        reverse,       bundle,    GIM Sanok Reverse 2p,  2814.00, 2280.00
        sanok,        reverse,       flexible,  GIM Sanok Reverse 2pe, 3007.63, 1848.26
        """)
    void eachOfTheTwentyTwoGroupsIsChosenAndPricedInBothParts(
            String facility, String basis, String form, String group, String august, String january) {
        List<String> amounts = switch (form) {
            case "bundle" -> List.of("10");
            case "flexible" -> List.of(",2000,0.7,1");
            default -> List.of(",2000", ",,0.7", ",,,1");
        };
        for (int i = 0; i < amounts.size(); i++) {
            folder.add(
                    ORDERS,
                    "Z%d,A,%s,monthly,%s,%s,2025-08-01,2026-01-31,%s"
                            .formatted(i, facility, basis, form, amounts.get(i)));
        }

        assertThat(Money.sum(folder.lines("A", "storage", "2025-08"), Charge::net))
                .isEqualTo(Money.of(august));
        assertThat(Money.sum(folder.lines("A", "storage", "2026-01"), Charge::net))
                .isEqualTo(Money.of(january));
        assertThat(folder.lines("A", "storage", "2026-01"))
                .allMatch(line -> line.subject().place().tariffGroup().equals(group));
    }

    /** 14 of April's 30 days: 7640 × 336 / 720; and 1.26 × 2000 × 336 / 720 + (3.25 × 0.7 + 1.63 × 1) × 336. */
    @Test
    void aPartMonthPaysItsShareOfTheHours() {
        folder.tariffFrom("2026-04-01", "tariff,to,2026-03-31", "tariff,to,2026-12-31")
                .add(
                        ORDERS,
                        "P,A,sanok,long,firm,bundle,2025-04-15,2026-04-14,10",
                        "Q,A,sanok,long,firm,flexible,2025-04-15,2026-04-14,,2000,0.7,1");

        assertThat(amounts("2026-04")).containsExactly("3565.33 [5.1.3, 5.1.10]", "2488.08 [5.1.4, 5.1.10]");
    }

    /** 764 × 1.5 × 10 × 671 / 743 */
    @Test
    void aServiceThatEndsEarlyPaysUntilThen() {
        folder.add(ORDERS, "P,A,sanok,monthly,firm,bundle,2026-03-01,2026-05-31,10,,,,2026-03-28");

        assertThat(amounts("2026-03")).containsExactly("10349.48 [5.1.3, 6.1.1, 5.1.10]");
        assertThat(amounts("2026-04")).isEmpty();
    }

    /** 9900 × 504 / 743, and 10 000 × 239 / 743. */
    @Test
    void aRateChangeSharesTheMonthByHours() {
        folder.tariffFrom("2026-03-22", "Kawerna 1p,990", "Kawerna 1p,1000")
                .add(ORDERS, "P,A,kawerna,long,firm,bundle,2025-08-01,2026-07-31,10");

        assertThat(amounts("2026-03")).containsExactly("6715.48 [5.1.3, 5.1.11]", "3216.69 [5.1.3, 5.1.11]");
    }

    /** 961 × 2.1 × 10 × 2 / 30 × 1.8 in September; 990 × 1.5 × 10 × 1.8 for 5 and 7 days in October. */
    @Test
    void aWeeklyOrderIsBilledByBlocksWithEachMonthsRateAndFactor() {
        folder.add(ORDERS, "P,A,kawerna,weekly,firm,bundle,2025-09-29,2025-10-12,10");

        assertThat(amounts("2025-09")).containsExactly("2421.72 [5.1.3, 6.2.1, 6.2.2]");
        assertThat(amounts("2025-10"))
                .containsExactly("4455.00 [5.1.3, 6.2.1, 6.2.2]", "6237.00 [5.1.3, 6.2.1, 6.2.2]");
    }

    /** 3.66 × 2 × 10 × 24 × 7 × 2; 3.66 × 2 × 10 × 24 × 2.7; 3.26 × 1.2 × 1000 / 30 × 2.7. */
    @Test
    void weeklyAndDailyOrdersCountNominalDaysWhenTheClockChanges() {
        folder.add(
                ORDERS,
                "P,A,kawerna,weekly,firm,unbundled,2026-03-23,2026-03-29,,,,10",
                "Q,A,kawerna,daily,firm,unbundled,2026-03-28,2026-03-28,,,,10",
                "R,A,kawerna,daily,firm,unbundled,2026-03-28,2026-03-28,,1000");

        assertThat(amounts("2026-03"))
                .containsExactly("24595.20 [5.1.5, 6.2.1]", "4743.36 [5.1.5, 6.3.1]", "352.08 [5.1.5, 6.3.1]");
    }

    @ParameterizedTest
    @CsvSource({"2025-07, 2025-07-01 – 2025-07-02", "2026-04, 2026-04-01 – 2026-04-30"})
    void aDayWithoutATariffStopsTheBill(String month, String days) {
        folder.add(ORDERS, "P,A,sanok,long,firm,bundle,2025-04-15,2026-04-14,10");

        assertThatThrownBy(() -> amounts(month)).hasMessage("tariff.none[%s]", days);
    }

    private List<String> amounts(String month) {
        return folder.amounts("A", "storage", month);
    }

    /** January has 31 days and 744 hours, and a bundle holds 200 MWh. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bundle,2026-01-01,2026-01-31,10           | storage-bundles: 62000 MWh·d | O_m = S_p × W_p × N_p
            flexible,2026-01-01,2026-01-31,,2000,0.7,1 | storage-flexible: 62000 MWh·d | O_m = S_v × W_v × V_c + S_mz × W_mz × M_z × T + S_mo × W_mo × M_o × T
            unbundled,2026-01-01,2026-01-31,,400      | storage-volume: 12400 MWh·d | O_m = S_v × W_v × V_c
            unbundled,2026-01-01,2026-01-31,,,2       | storage-flow: 1488 MWh | O_m = S_mz × W_mz × M_z × T
            """)
    void eachFormHasItsPositionItsQuantityAndTheFormulaOfTheTariff(String order, String quantity, String formula) {
        Charge line = folder.add(ORDERS, "P,A,sanok,monthly,firm," + order).line("A", "storage", "2026-01");

        assertThat(quantity(line)).isEqualTo(quantity);
        assertThat(formulas(line)).containsExactly(formula);
        assertThat(notes(line)).containsExactly("Monthly service, ordered for 2026-01-01 – 2026-01-31.");
        assertThat(folder.remarks("A", "2026-01")).isEmpty();
    }

    @Test
    void aServiceThatEndsEarlySaysSo() {
        folder.add(ORDERS, "P,A,sanok,monthly,firm,bundle,2026-03-01,2026-05-31,10,,,,2026-03-28");

        assertThat(notes(folder.line("A", "storage", "2026-03"))).endsWith("It ended early, with gas day 2026-03-28.");
    }

    @Test
    void anOrderThatAReplacedTariffDoesNotOfferIsBilledAndPointedOut() {
        FactRows saved = folder.add(ORDERS, "P,A,sanok,monthly,firm,bundle,2026-01-01,2026-01-31,10")
                .rows();
        folder.tariffFrom("2026-01-01", "offered-monthly,GIM Sanok 1p,yes", "offered-monthly,GIM Sanok 1p,no");

        ContractCharges priced = folder.price(saved, "A", "2026-01");

        assertThat(priced.charges()).extracting(Charge::net).containsExactly(Money.of("11460"));
        assertThat(priced.warnings()).containsExactly(Text.of("storage-offer.no-longer-fits", "P", "next"));
    }
}
