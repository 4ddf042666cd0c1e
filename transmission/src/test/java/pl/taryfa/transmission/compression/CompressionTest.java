package pl.taryfa.transmission.compression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.Portfolio;

class CompressionTest {
    private final Portfolio portfolio = new Portfolio().point("E", "Ewe,production");

    @Test
    void aMonthPaysTheFeeAndItsShareOfTheFuelAtTheMeanPrice() {
        agree("2026-12-01,2027-06-30");
        burn("2027-01,900000,1000,3000,")
                .prices("CRG,E,2027-01-01,2027-01-10,0.2", "CRG,E,2027-01-11,2027-01-31,0.231");

        // 300 000 kWh at (10 × 0.2 + 21 × 0.231) / 31 = 0.221
        assertThat(fees("2027-01")).containsExactly("223398.00 [8.1.4]", "66300.00 [8.1.6]");
    }

    @Test
    void theFuelIsPricedAsTheKindOfGasThatWasBurnt() {
        agree("2027-01-01,2027-01-31");
        burn("2027-01,1000,1,1,L").prices("CRG,L,2027-01-01,2027-01-31,0.15");

        assertThat(fees("2027-01")).contains("150.00 [8.1.6]");
    }

    @Test
    void aPartMonthPaysForItsRealHours() {
        agree("2027-03-17,2027-06-30");
        burn("2027-03,0,0,0,");

        // 223 398 × 359 / 743
        assertThat(fees("2027-03")).containsExactly("107940.62 [8.1.4, 8.1.5]");
        assertThat(portfolio.price("A", "2027-03").holds()).isEmpty();
    }

    @Test
    void aChangeOfTariffSplitsTheFeeByDays() {
        agree("2027-04-01,2027-04-30").tariffChange("2/2027", "2027-04-11", "223398", "300000");

        assertThat(fees("2027-04")).containsExactly("74466.00 [8.1.4, 4.1.27]", "200000.00 [8.1.4, 4.1.27]");
    }

    @Test
    void fuelThatWasNotReportedIsAwaitedAndNotTakenAsNone() {
        agree("2027-01-01,2027-01-31");

        assertThat(portfolio.price("A", "2027-01").holds()).containsExactly(Text.of("compression.no-fuel", "E"));
    }

    @Test
    void underTariff19TheUnknownFeeStopsTheBill() {
        agree("2026-03-01,2026-03-31");

        assertThatThrownBy(() -> fees("2026-03")).hasMessageStartingWith("tariff.missing-value[19, compression-fee");
    }

    private Portfolio agree(String days) {
        return portfolio.rows("compression.csv", "contract,point,from,to", "A,E," + days);
    }

    private Portfolio burn(String row) {
        return portfolio.rows(
                "compressor-fuel.csv",
                "contract,point,month,station_fuel_kwh,work_kwh,station_work_kwh,fuel_gas",
                "A,E," + row);
    }

    private List<String> fees(String month) {
        return portfolio.amounts("A", "compression", month);
    }
}
