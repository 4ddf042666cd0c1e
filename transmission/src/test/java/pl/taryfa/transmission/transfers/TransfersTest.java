package pl.taryfa.transmission.transfers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.transmission.Portfolio;
import pl.taryfa.transmission.TransmissionFacts;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.capacity.AuctionPremium;
import pl.taryfa.transmission.usage.MonthUse;

/** A's booking PP-1 is 10 000 kWh/h of quarterly capacity, at 36.025 zł an hour and a premium of 10 zł. */
class TransfersTest {
    private final Portfolio portfolio = new Portfolio()
            .point("X", "Ewy,border")
            .booking("A,X,quarterly,firm,2027-01-01,2027-03-31,10000", "premium_gr=0.1");

    @Test
    void theBuyerPaysTheSellersPriceAndTheSellerPaysThatMuchLess() {
        resell("R-1,PP-1,B,2027-01-22,2027-02-10,4000");

        // 504 hours of all of it, then 240 hours of 6000 and of 4000 kWh/h.
        assertThat(amounts("A", "capacity"))
                .containsExactly("18156.60 [10.2.1, 4.1.26]", "5187.60 [10.2.1, 4.1.26, 4.1.11]");
        assertThat(amounts("B", "capacity")).containsExactly("3458.40 [10.2.1, 4.1.26, 4.1.11]");
        assertThat(amounts("B", "auction-premium")).containsExactly("960.00 [4.2.6 + IRiESP, 4.1.11]");
    }

    @Test
    void capacityThatWasSoldNoLongerCoversTheSellersFlow() {
        resell("R-1,PP-1,B,2027-01-01,2027-01-31,4000")
                .flow("A,X,2027-01-05,1,6100")
                .flow("B,X,2027-01-05,1,4000");

        assertThat(amounts("A", "overrun")).containsExactly("1461.96 [4.1.14]");
        assertThat(amounts("B", "overrun")).isEmpty();
    }

    @Test
    void whatWasBoughtCanBeSoldOn() {
        resell("R-2,PP-1,B,2027-01-01,2027-01-31,10000", "R-1,R-2,A,2027-01-01,2027-01-31,10000");

        assertThat(amounts("A", "capacity")).containsExactly("26802.60 [10.2.1, 4.1.11]");
        assertThat(amounts("B", "capacity")).isEmpty();
    }

    @Test
    void convertedCapacityIsPaidOnceAtTheUnbundledRateWithBothPremiums() {
        convertInto("firm");

        // Together the quarterly fee on 10 000 kWh/h. The premium is 0.15 on 4000 of them, and 0.1 on the rest.
        assertThat(amounts("A", "capacity"))
                .containsExactly("10721.04 [10.2.1, 4.2.4-5]", "16081.56 [10.2.1, 4.2.4-5]");
        assertThat(Money.sum(portfolio.lines(AuctionPremium.TYPE, "2027-01"), Charge::net))
                .isEqualTo(Money.of("8928.00"));
    }

    @Test
    void convertedCapacityCanBeResoldAtWhatItCosts() {
        convertInto("firm");
        resell("R-1,K-1,B,2027-01-01,2027-01-31,4000");

        assertThat(amounts("B", "capacity")).containsExactly("10721.04 [10.2.1, 4.2.4-5, 4.1.11]");
    }

    @Test
    void aConversionCannotChangeTheBasis() {
        assertThat(convertInto("interruptible").faults())
                .containsExactly("conversions.csv 2 booking transfer.not-convertible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R-1,PP-9,B,2027-01-01,2027-01-31,1     | transfer.no-source
            R-1,PP-1,B,2027-03-01,2027-04-01,1     | transfer.no-source
            R-1,R-1,B,2027-01-01,2027-01-31,1      | transfer.no-source
            R-1,PP-1,A,2027-01-01,2027-01-31,1     | transfer.to-itself
            PP-1,PP-1,B,2027-01-01,2027-01-31,1    | transfer.code-taken
            R-1,PP-1,B,2027-01-01,2027-01-31,10001 | transfer.more-than-held
            """)
    void aResaleThatDoesNotFitItsBookingIsRefused(String row, String cause) {
        assertThat(resell(row).faults()).containsExactly("resales.csv 2 booking " + cause);
    }

    @Test
    void theSameCapacityCannotBeSoldTwice() {
        resell(
                "R-1,PP-1,B,2027-01-01,2027-01-10,6000",
                "R-2,PP-1,B,2027-01-10,2027-01-20,6000",
                "R-3,PP-1,B,2027-01-21,2027-01-31,6000");

        assertThat(portfolio.faults())
                .containsExactly(
                        "resales.csv 2 booking transfer.more-than-held",
                        "resales.csv 3 booking transfer.more-than-held");
    }

    private Portfolio resell(String... rows) {
        return portfolio.rows("resales.csv", "resale,booking,contract,from,to,capacity_kwh_h", rows);
    }

    private List<String> amounts(String contract, String code) {
        return portfolio.amounts(contract, code, "2027-01");
    }

    private Portfolio convertInto(String basis) {
        return portfolio
                .booking("A,X,monthly,%s,2027-01-01,2027-01-31,4000".formatted(basis), "premium_gr=0.05")
                .rows(
                        "conversions.csv",
                        "conversion,contract,booking,bundled_booking,from,to,capacity_kwh_h",
                        "K-1,A,PP-1,PP-2,2027-01-01,2027-01-31,4000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void onceABookingIsCutBelowItsResaleNeitherSideIsBilled(String side) {
        resell("R-1,PP-1,B,2027-01-01,2027-01-31,4000");
        TransmissionFacts saved = portfolio.facts();
        Booking cut = saved.bookings().get("PP-1").recast("PP-1", "A", 3999, BigDecimal.ZERO);
        var month =
                new MonthUse(GasMonth.parse("2027-01"), saved.points(), List.of(cut), saved.metering(), saved.rows());

        assertThatThrownBy(() -> month.requireSoundTransfers(side)).hasMessageStartingWith("transfer.more-than-held");
    }
}
