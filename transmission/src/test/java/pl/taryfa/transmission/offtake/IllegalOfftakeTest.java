package pl.taryfa.transmission.offtake;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.Portfolio;

/** An offtake of 100 hours in December, found on a day in January when CRG is 0.20 for gas E and 0.15 for gas L. */
class IllegalOfftakeTest {
    private final Portfolio portfolio = new Portfolio()
            .point("X", "Ewy,end-user")
            .point("L", "Lwy,end-user")
            .prices("CRG,E,2027-01-09,2027-01-09,0.20", "CRG,L,2027-01-09,2027-01-09,0.15");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X,appliances,50,,,       | 32916.00 [6.2]
            L,appliances,50,,,       | 20499.75 [6.2]
            X,comparable,,10000,,    | 6000.00 [6.3]
            X,capacity,,,1000,       | 60000.00 [6.4]
            X,capacity,,,1000,40000  | 24000.00 [6.4, 6.5]
            X,capacity,,,1000,100001 | 60000.00 [6.4, 6.5]
            """)
    void itCostsThreeTimesThePriceOfTheDayFoundOnAFlatQuantityThatCanOnlyBeLowered(String row, String expected) {
        found(row);

        assertThat(portfolio.amounts("A", "illegal-offtake", "2027-01")).containsExactly(expected);
        assertThat(portfolio.amounts("A", "illegal-offtake", "2026-12")).isEmpty();
    }

    @Test
    void gasTakenWithNoContractPaysNoOverrunEvenInAMonthBeforeItWasFound() {
        found("X,appliances,50,,,");
        portfolio.flow("A,X,2026-12-20,1,500").flow("A,X,2026-12-24,4,500");

        assertThat(portfolio.price("A", "2026-12")).isEqualTo(ContractCharges.NONE);
        // 6 × 0.3808 × 100 × 744 / 100
        assertThat(portfolio.flow("A,X,2026-12-24,5,100").amounts("A", "overrun", "2026-12"))
                .containsExactly("1699.89 [4.1.17-20]");
    }

    @Test
    void gasTakenPastTheMeterLeavesItsOverrunAndIsPointedOut() {
        found("X,comparable,,10000,,");
        portfolio.flow("A,X,2026-12-20,1,100");

        assertThat(portfolio.amounts("A", "overrun", "2026-12")).containsExactly("1699.89 [4.1.17-20]");
        assertThat(portfolio.price("A", "2026-12").warnings())
                .containsExactly(Text.of("offtake.also-an-excess", "N-1", "X"), Text.of("metering.no-booking", "X"));
    }

    private void found(String row) {
        portfolio.rows(
                "illegal-offtakes.csv",
                "reference,contract,found,from,to,point,method,appliances_m3_h,comparable_kwh,capacity_kwh_h,lower_kwh",
                "N-1,A,2027-01-09,2026-12-20 06:00,2026-12-24 10:00," + row);
    }

    @Test
    void gasWithinTheCapacityIsNot() {
        portfolio
                .booking("A,L,yearly,firm,2026-10-01,2027-09-30,500")
                .flow("A,L,2027-01-05,1,500")
                .rows(
                        "illegal-offtakes.csv",
                        "reference,contract,point,found,from,to,method,appliances_m3_h",
                        "N-1,A,L,2027-01-09,2027-01-05 06:00,2027-01-06 06:00,appliances,50");

        assertThat(portfolio.price("A", "2027-01").warnings()).isEmpty();
    }
}
