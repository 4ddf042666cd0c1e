package pl.taryfa.regasification.orders;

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
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.regasification.Regasification;

/** A holds 100 MWh/h: 500 841.44 zł in March's 743 hours. */
class OrderFeeTest {
    private static final String FIXED = "regasification-fixed";

    private final RowFolder folder =
            new RowFolder(new Regasification()).add("lng-orders", "R,A,regasification,2025-01-01,2034-12-31,100");

    @Test
    void regasificationIsPaidForItsRealHours() {
        folder.add("lng-orders", "S,A,regasification,2026-03-28,2026-03-28,100");

        assertThat(folder.amounts("A", FIXED, "2026-03"))
                .containsExactly("500841.44 [4.1.2]", "15503.84 [4.1.2, 4.1.3]");
        assertThat(folder.amounts("A", FIXED, "2026-10")).containsExactly("502189.60 [4.1.2]");
    }

    @Test
    void aChangeOfTheFixedRateSharesTheFeeByDays() {
        folder.tariffFrom("2026-03-22", "6.7408", "7.0000");

        assertThat(folder.amounts("A", FIXED, "2026-03"))
                .containsExactly("339279.69 [4.1.2, 4.1.7]", "167774.19 [4.1.2, 4.1.7]");
    }

    @Test
    void extraCapacityIsPaidByTheHourAndExtraStorageByTheDay() {
        folder.add(
                "lng-orders",
                "M,A,extra-capacity,2026-03-10,2026-03-11,10",
                "P,A,extra-storage,2026-03-28,2026-04-02,1000");

        assertThat(folder.amounts("A", "extra-capacity", "2026-03")).containsExactly("634.08 [5.7.2]");
        assertThat(folder.amounts("A", "extra-storage", "2026-03")).containsExactly("532.40 [5.6.2]");
        assertThat(folder.amounts("A", "extra-storage", "2026-04")).containsExactly("266.20 [5.6.2]");
    }

    @ParameterizedTest
    @CsvSource({
        "truck-loading, 1285.04 [5.5.1]",
        "small-scale-loading, 1344.60 [5.8.1]",
        "large-scale-loading, 860.12 [5.8.1]",
        "transshipment, 488.04 [5.9.1]",
        "bunkering, 6638.04 [5.10.1]"
    })
    void eachMonthThatALoadingOrderTouchesPaysAnEqualPart(String service, String part) {
        folder.add("lng-orders", "Z,A,%s,2026-02-28,2026-04-01,1200".formatted(service));

        for (String month : List.of("2026-02", "2026-03", "2026-04")) {
            assertThat(folder.amounts("A", service, month)).containsExactly(part);
        }
        assertThat(folder.amounts("A", service, "2026-05")).isEmpty();
    }

    @Test
    void theBuyerPaysWhatTheSellerIsSparedAndCanSellOn() {
        folder.add("lng-resales", "O-2,R,B,2026-03-10,2026-03-11,40", "O-1,O-2,C,2026-03-11,2026-03-11,10");

        assertThat(folder.amounts("A", FIXED, "2026-03"))
                .containsExactly("500841.44 [4.1.2]", "-12942.34 [4.1.2, 4.1.3, 4.1.9]");
        assertThat(folder.amounts("B", FIXED, "2026-03"))
                .containsExactly("12942.34 [4.1.2, 4.1.3, 4.1.9]", "-1617.79 [4.1.2, 4.1.3, 4.1.9]");
        assertThat(folder.amounts("C", FIXED, "2026-03")).containsExactly("1617.79 [4.1.2, 4.1.3, 4.1.9]");
    }

    @Test
    void aResoldLoadingIsSpreadOverTheResalesMonths() {
        folder.add(
                        "lng-orders",
                        "Z,A,truck-loading,2026-01-01,2026-12-31,1200",
                        "RB,B,regasification,2026-01-01,2026-12-31,1")
                .add("lng-resales", "O,Z,B,2026-11-01,2026-12-31,100");

        assertThat(folder.amounts("A", "truck-loading", "2026-11"))
                .containsExactly("321.26 [5.5.1]", "-160.63 [5.5.1, 4.1.9]");
        assertThat(folder.amounts("B", "truck-loading", "2026-12")).containsExactly("160.63 [5.5.1, 4.1.9]");

        assertThat(folder.add("lng-resales", "P,Z,B,2026-12-31,2026-12-31,51").faults())
                .as("the months before are due all the same")
                .contains("order: Z has 100 MWh for each of its months, but its resales take 101 MWh in one.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lng-orders  | Z,B,bunkering,2026-03-01,2026-03-31,5      | contract B has no regasification
        lng-orders  | Z,A,bunkering,2026-12-01,2027-01-01,5      | the order ends by 2026-12-31
        lng-orders  | Z,A,extra-storage,2026-03-01,2026-03-31,0  | must be above zero
        lng-resales | O,X,B,2026-03-01,2026-03-31,5              | no order or resale with that code
        lng-resales | O,O,B,2026-03-01,2026-03-31,5              | no order or resale with that code
        lng-resales | O,R,B,2034-12-31,2035-01-01,5              | no order or resale with that code
        lng-resales | O,R,A,2026-03-01,2026-03-31,5              | already holds R
        lng-resales | R,R,B,2026-03-01,2026-03-31,5              | both an order and a resale
        lng-resales | O,R,B,2026-03-01,2026-03-31,100.001        | its resales take 100.001 MWh/h
        """)
    void whatCannotBeOrderedOrResoldIsRefused(String file, String row, String reason) {
        assertThat(folder.add(file, row).faults()).singleElement().asString().contains(reason);
    }

    @Test
    void capacityCanBeSoldAgainOnlyForOtherDays() {
        folder.add("lng-resales", "O-1,R,B,2026-03-01,2026-03-10,60", "O-2,R,C,2026-03-11,2026-03-20,60");
        assertThat(folder.faults()).isEmpty();

        assertThat(folder.add("lng-resales", "O-3,R,C,2026-03-20,2026-03-25,41").faults())
                .hasSize(2)
                .allMatch(fault -> fault.contains("take 101 MWh/h"));
    }

    @Test
    void aTermThatIsNeitherShortNorLongIsPointedOut() {
        folder.add(
                "lng-orders",
                "S,B,regasification,2025-12-15,2026-01-15,1",
                "L,C,regasification,2026-01-01,2045-12-31,1");

        assertThat(folder.fileWarnings()).singleElement().asString().contains("neither short");
    }

    @Test
    void aMonthWithoutATariffIsNotBilled() {
        assertThatThrownBy(() -> folder.price("A", "2027-01")).hasMessageStartingWith("tariff.none");
        assertThat(folder.price("B", "2027-01").charges()).isEmpty();
    }

    /** 10 and 11 March are 48 hours, and the loading order has three months. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            regasification | 2026-03-10,2026-03-11,10   | regasification-fixed: 480 MWh | O_r = S_sr × M_r × T           | Short-term
            regasification | 2026-03-30,2027-03-31,10   | regasification-fixed: 480 MWh | O_r = S_sr × M_r × T           | Long-term
            extra-capacity | 2026-03-10,2026-03-11,10   | extra-capacity: 480 MWh       | O_MUr = S_sMUr × M_MUr × T     | Additional
            extra-storage  | 2026-03-10,2026-03-11,1000 | extra-storage: 2000 MWh·d     | O_PPSr = S_sPPSr × T × Q_PPSr  | Additional
            truck-loading  | 2026-02-28,2026-04-01,1200 | truck-loading: 400 MWh        | O_ACd = S_ACd × Q_ACd / n      | Additional
            """)
    void eachServiceHasItsPositionItsQuantityAndTheFormulaOfTheTariff(
            String service, String order, String quantity, String formula, String term) {
        folder.add("lng-orders", "Z,A,%s,%s".formatted(service, order));

        Charge line = folder.price("A", "2026-03").charges().stream()
                .filter(charge -> charge.subject().reference().equals("Z"))
                .findFirst()
                .orElseThrow();

        assertThat(quantity(line)).isEqualTo(quantity);
        assertThat(formulas(line)).containsExactly(formula);
        assertThat(notes(line)).singleElement().asString().startsWith(term + " service, ordered for");
    }

    @Test
    void aResaleMovesItsQuantityAndIsNamedOnBothBills() {
        folder.add("lng-resales", "O,R,B,2026-03-10,2026-03-11,40");

        Charge sold = folder.lines("A", FIXED, "2026-03").get(1);
        Charge bought = folder.line("B", FIXED, "2026-03");

        assertThat(quantity(sold)).isEqualTo("regasification-fixed: -1920 MWh");
        assertThat(quantity(bought)).isEqualTo("regasification-fixed: 1920 MWh");
        assertThat(notes(sold)).singleElement().asString().startsWith("Resold from R for 2026-03-10 – 2026-03-11.");
        assertThat(notes(bought))
                .singleElement()
                .asString()
                .startsWith("Taken over by resale for 2026-03-10 – 2026-03-11");
    }
}
