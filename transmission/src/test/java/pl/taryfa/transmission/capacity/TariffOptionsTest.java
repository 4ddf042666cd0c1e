package pl.taryfa.transmission.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import pl.taryfa.transmission.Portfolio;

/** What the consultation paper provides for, billed under tariff 1/2027 with some rows added. */
class TariffOptionsTest {
    private static final String TRANSIT = """
        transit-rate,SGTwe,2.5,zł/(MWh/d)/d,4.2.2,
        transit-multiplier,monthly,1.30,,10.2.3,
        transit-discount,,10,%,10.4.4,
        """;

    @Test
    void aSeasonalFactorAndItsMultiplierMakeOneCoefficientOfTwoPlaces() {
        Portfolio portfolio = with("seasonal-factor-monthly,january,1.17,,10.2.3,\n")
                .point("X", "Ewy,end-user")
                .booking("A,X,monthly,firm,2027-01-01,2027-01-31,10000");

        // 1.25 × 1.17 = 1.4625, so 0.3275 × 1.46 × 10000 × 744 / 100
        assertThat(portfolio.amounts(CapacityFee.TYPE, "2027-01")).containsExactly("35574.36 [10.2.1]");
    }

    @Test
    void aQuarterHasOneFactorInEachOfItsMonthsAndOtherProductsHaveNone() {
        Portfolio portfolio = with("seasonal-factor-quarterly,q2,0.90,,10.2.3,\n")
                .point("X", "Ewy,end-user")
                .booking("A,X,quarterly,firm,2027-04-01,2027-06-30,10000")
                .booking("A,X,monthly,firm,2027-06-01,2027-06-30,10000");

        // 0.3275 × 0.99 × 10000 × 720 / 100, and the same with 1.25
        assertThat(portfolio.amounts(CapacityFee.TYPE, "2027-06"))
                .containsExactly("23344.20 [10.2.1]", "29475.00 [10.2.1]");
    }

    @Test
    void aSeasonThatIsLeftOutIsNeverTakenForOne() {
        Portfolio portfolio = with("seasonal-factor-monthly,january,1.17,,10.2.3,\n")
                .point("X", "Ewy,end-user")
                .booking("A,X,monthly,firm,2027-02-01,2027-02-28,10000");

        assertThatThrownBy(() -> portfolio.price("A", "2027-02"))
                .hasMessageContaining("seasonal-factor-monthly february");
    }

    @Test
    void conditionallyFirmCapacityIsPricedAsInterruptible() {
        Portfolio portfolio = new Portfolio()
                .point("X", "Ewe,border")
                .booking("A,X,yearly,conditionally-firm,2026-10-01,2027-09-30,10000");

        // 0.6263 × 94% × 10000 × 744 / 100
        assertThat(portfolio.amounts(CapacityFee.TYPE, "2027-01")).containsExactly("43800.92 [10.4.1]");
    }

    @Test
    void theLngEntryCanBeFreeWhileOthersPay() {
        Portfolio portfolio = with("lng-entry-discount,,100,%,4.2.3,\n")
                .point("X", "Ewe LNG,lng")
                .point("Y", "Ewe,border")
                .booking("A,X,yearly,firm,2026-10-01,2027-09-30,10000")
                .booking("A,Y,yearly,firm,2026-10-01,2027-09-30,10000");

        assertThat(portfolio.amounts(CapacityFee.TYPE, "2027-01")).containsExactly("46596.72 [4.1.2]");
    }

    @Test
    void theTransitPipelineHasItsOwnMultipliersDiscountAndRatesByTheDay() {
        Portfolio portfolio = with(TRANSIT + "seasonal-factor-monthly,march,1.12,,10.2.3,\n")
                .point("X", "SGTwe,border")
                .booking("A,X,monthly,interruptible,2027-03-01,2027-03-31,10000", "premium_gr=0.1");

        // 2.5 × 90% × 1.30 × 240 MWh/d × 31 d, though March has only 743 hours
        assertThat(portfolio.amounts(CapacityFee.TYPE, "2027-03")).containsExactly("21762.00 [10.4.3]");
        assertThat(portfolio.amounts(AuctionPremium.TYPE, "2027-03")).containsExactly("7430.00 [4.2.6 + IRiESP]");
    }

    private static Portfolio with(String rows) {
        return new Portfolio().tariffChange("2/2027", "2027-01-01", "reverse-factor,", rows + "reverse-factor,");
    }
}
