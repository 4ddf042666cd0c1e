package pl.taryfa.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.text.Language;

class TransmissionPricingTest {

    private final Portfolio portfolio = new Portfolio().point("X", "Ewy,end-user");

    @Test
    void aMonthWithoutATariffStopsOnlyContractsThatHaveSomethingInIt() {
        portfolio.booking("A,X,yearly,firm,2027-10-01,2028-09-30,1000");

        assertThatThrownBy(() -> portfolio.price("A", "2028-01")).hasMessage("tariff.none[2028-01-01 – 2028-01-31]");
        assertThat(portfolio.price("B", "2028-01").charges()).isEmpty();
    }

    @Test
    void bookedHoursWithoutAReadingHoldTheSecondStage() {
        portfolio
                .booking("A,X,within-day,firm,2026-03-28,2026-03-28,1000", "first_hour=21")
                .flow("A,X,2026-03-28,21,0");

        assertThat(portfolio.price("A", "2026-03").holds())
                .extracting(warning -> warning.in(Language.ENGLISH))
                .containsExactly(
                        "Point X: no metering for 2 of 3 booked hours, starting with hour 22 of gas day 2026-03-28.");
    }

    @Test
    void otherMonthsCancelledBookingsAndLinesOfZeroAreLeftOut() {
        portfolio
                .booking("A,X,monthly,firm,2026-04-01,2026-04-30,1000")
                .booking("A,X,monthly,firm,2026-03-01,2026-03-31,1000", "cancelled=yes")
                .booking("A,X,within-day,firm,2026-03-05,2026-03-05,0", "first_hour=24")
                .flow("A,X,2026-02-28,24,5000");

        assertThat(portfolio.price("A", "2026-03").charges()).isEmpty();
    }

    @Test
    void virtualReverseFlowNeedsNoReadings() {
        portfolio.booking("A,X,monthly,reverse,2026-03-01,2026-03-31,1000");

        assertThat(portfolio.price("A", "2026-03").holds()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"110, 110, true", "111, 0, false", "100, 111, false"})
    void onlyAUserOfUpTo110KwhAnHourIsShieldedFromOldUndercharges(int capacity, int flow, boolean shielded) {
        portfolio.booking("A,X,monthly,firm,2027-01-01,2027-01-31," + capacity).flow("A,X,2027-01-05,1," + flow);

        assertThat(portfolio
                        .price("A", "2027-01")
                        .limit()
                        .map(limit -> limit.citation().clause()))
                .isEqualTo(shielded ? Optional.of("3.7.2") : Optional.empty());
    }

    @Test
    void twoTariffChangesInAMonthSplitEveryTimedChargeThreeWays() {
        portfolio
                .booking("A,X,yearly,firm,2026-10-01,2027-09-30,10000", "pressure_reduction=yes")
                .flow("A,X,2027-01-03,1,10100")
                .tariffChange("2/2027", "2027-01-11", "0.4000")
                .tariffChange("3/2027", "2027-01-21", "0.5000");

        // 10, 10 and 11 days of 24 hours, at 32.75, 40 and 50 zł an hour.
        assertThat(portfolio.amounts("A", "capacity", "2027-01"))
                .containsExactly("7860.00 [4.1.2, 4.1.27]", "9600.00 [4.1.2, 4.1.27]", "13200.00 [4.1.2, 4.1.27]");
        assertThat(portfolio.amounts("A", "pressure-reduction", "2027-01"))
                .containsExactly("967.20 [8.2.2, 4.1.27]", "967.20 [8.2.2, 4.1.27]", "1063.92 [8.2.2, 4.1.27]");
        assertThat(portfolio.amounts("A", "overrun", "2027-01"))
                .containsExactly("471.60 [4.1.14, 4.1.27]", "576.00 [4.1.14, 4.1.27]", "792.00 [4.1.14, 4.1.27]");
    }
}
