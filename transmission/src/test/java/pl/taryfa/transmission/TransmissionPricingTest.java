package pl.taryfa.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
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
    void bookedHoursWithoutAReadingAreWarnedOf() {
        portfolio
                .booking("A,X,within-day,firm,2026-03-28,2026-03-28,1000", "first_hour=21")
                .flow("A,X,2026-03-28,21,0");

        assertThat(portfolio.price("A", "2026-03").warnings())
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
}
