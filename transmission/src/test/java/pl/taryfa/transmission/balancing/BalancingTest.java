package pl.taryfa.transmission.balancing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static pl.taryfa.common.testing.Explained.formulas;
import static pl.taryfa.common.testing.Explained.notes;
import static pl.taryfa.common.testing.Explained.quantity;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.transmission.Portfolio;

/** The network code's charges, from the formulas in the operator's billing guide. */
class BalancingTest {
    private static final String MARCH = "2026-03";

    private final Portfolio portfolio = new Portfolio()
            .point("E", "Ewe,border")
            .point("X", "Ewy,end-user")
            .point("V", "Ewe,virtual")
            .point("L", "Lwy,end-user")
            .prices(
                    "KCK,E,2026-03-01,2026-03-31,0.21",
                    "KCS,E,2026-03-01,2026-03-31,0.17",
                    "KCK,L,2026-03-01,2026-03-31,0.19",
                    "CRG,E,2026-03-01,2026-03-31,0.2",
                    "SNF,E,2026-03-01,2026-03-20,0.5",
                    "SNF,E,2026-03-21,2026-03-31,0.8",
                    "SNF,L,2026-03-01,2026-03-31,-0.3");

    @Test
    void eachDayAndAreaIsBalancedAloneAndASurplusIsGasThatTheOperatorBuys() {
        allocate(
                "A,E,2026-03-05,60000",
                "A,V,2026-03-05,30000",
                "A,X,2026-03-05,100000",
                "A,E,2026-03-06,10000",
                "A,L,2026-03-06,10000",
                "A,V,2026-03-07,500",
                "A,X,2026-03-07,500");

        assertThat(portfolio.price("A", MARCH).charges())
                .filteredOn(line -> line.subject().type().code().equals("imbalance"))
                .extracting(line -> line.subject().place().code(), Charge::net, Charge::stage)
                .containsExactly(
                        tuple("E", Money.of("2100"), Stage.SECOND),
                        tuple("E", Money.of("-1700"), Stage.PURCHASE),
                        tuple("L", Money.of("1900"), Stage.SECOND));
    }

    @Test
    void neutralityIsPaidOnPhysicalGasBothWaysAtEachDaysRateAndANegativeRateIsPaidOut() {
        allocate(
                "A,E,2026-03-05,600000",
                "A,V,2026-03-05,400000",
                "A,X,2026-03-05,1000000",
                "A,X,2026-03-25,100000",
                "A,L,2026-03-06,50000");

        // 1600 MWh × 0.5 + 100 MWh × 0.8, and 50 MWh × −0.3
        assertThat(nets("A", "neutrality")).containsExactly("880.00", "-15.00");
    }

    /** Each kWh beyond the tolerance costs 0.01 × 0.2 zł. */
    @ParameterizedTest
    @CsvSource({
        "100000, 110000,",
        "100000, 90000,",
        "100000, 125000, 30.00",
        "100000, 70000, 40.00",
        "0, 50000, 100.00",
        "100000, 0, 180.00",
        "0, 0,"
    })
    void aNominationOrAForecastMayBeMissedByATenth(long announced, long actual, String expected) {
        allocate("A,X,2026-03-05,%d,%d".formatted(actual, announced))
                .rows(
                        "forecasts.csv",
                        "contract,point,gas_day,forecast_kwh,measured_kwh",
                        "B,X,2026-03-05,%d,%d".formatted(announced, actual));

        assertThat(nets("A", "nomination-miss"))
                .isEqualTo(Stream.ofNullable(expected).toList());
        assertThat(nets("B", "forecast-miss"))
                .isEqualTo(Stream.ofNullable(expected).toList());
    }

    @Test
    void onlyPhysicalExitsWithANominationCanMissIt() {
        allocate("A,E,2026-03-05,500000,1", "A,V,2026-03-05,500000,1", "A,X,2026-03-05,500000");

        assertThat(nets("A", "nomination-miss")).isEmpty();
    }

    @Test
    void theGuidesTwoAllocationMismatchesComeOut() {
        allocate("A,X,2026-03-05,46859,,44012", "A,X,2026-03-06,42593,,39945")
                .prices("CSRB,E,2026-03-05,2026-03-05,0.17654", "CSRB,E,2026-03-06,2026-03-06,0.25887");
        measure("X,2026-03-05,B,149939,150820", "X,2026-03-06,B,145735,145736");

        assertThat(nets("B", "allocation-mismatch")).containsExactly("10.05", "13.71");
        assertThat(nets("A", "allocation-mismatch")).isEmpty();
    }

    @Test
    void aShipperWhoseDifferenceIsNoLargerThanTheMetersCostsNothing() {
        allocate("A,X,2026-03-05,46859,,45978");
        measure("X,2026-03-05,B,149939,150820");

        assertThat(nets("B", "allocation-mismatch")).isEmpty();
    }

    private Portfolio allocate(String... rows) {
        return portfolio.rows(
                "allocations.csv", "contract,point,gas_day,final_kwh,nominated_kwh,operational_kwh", rows);
    }

    private void measure(String... rows) {
        portfolio.rows("measurements.csv", "point,gas_day,contract,operational_kwh,final_kwh", rows);
    }

    private List<String> nets(String contract, String code) {
        return portfolio.amounts(contract, code, MARCH).stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList();
    }

    @Test
    void aShortDayAndALongOneAreEachExplainedAsSuch() {
        allocate("A,X,2026-03-05,10000", "A,E,2026-03-06,20000");

        Charge sold = portfolio.lines(Imbalance.SHORT, MARCH).get(0);
        Charge bought = portfolio.lines(Imbalance.LONG, MARCH).get(0);

        assertThat(List.of(quantity(sold), quantity(bought))).containsExactly("gas-sold: 10 MWh", "gas-bought: 20 MWh");
        assertThat(formulas(sold).get(0)).startsWith("ORB_P = ").contains("KCK");
        assertThat(formulas(bought).get(0)).startsWith("ORB_D = ").contains("KCS");
        assertThat(notes(sold).get(0)).startsWith("The shipper took more");
        assertThat(notes(bought).get(0)).startsWith("The shipper delivered more");
    }
}
