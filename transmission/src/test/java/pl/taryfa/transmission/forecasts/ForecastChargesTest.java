package pl.taryfa.transmission.forecasts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.transmission.Portfolio;

class ForecastChargesTest {
    private final Portfolio portfolio = new Portfolio().point("X", "Ewy,end-user");

    @Test
    void theGuidesMissedForecastComesOut() {
        forecast("2026-01-01,43250")
                .booking("A,X,yearly,firm,2025-10-01,2026-09-30,30000")
                .booking("B,X,monthly,firm,2026-03-01,2026-03-31,2888")
                .booking("A,X,daily,firm,2026-03-05,2026-03-05,9000");

        assertThat(portfolio.amounts("A", "capacity-forecast-miss", "2026-03"))
                .containsExactly("2931.77 [IRiESP 19.12.2]");
        assertThat(portfolio.amounts("A", "capacity-forecast-miss", "2026-04")).isEmpty();
    }

    @Test
    void capacityHeldForPartOfTheMonthCountsByItsMean() {
        forecast("2027-04-01,10000").booking("A,X,yearly,firm,2027-04-16,2027-09-30,12000");

        // 10% × 0.3275 × (10 000 − 6000) × 720 / 100
        assertThat(portfolio.amounts("A", "capacity-forecast-miss", "2027-04"))
                .containsExactly("943.20 [IRiESP 19.12.2]");
        assertThat(portfolio.amounts("A", "capacity-forecast-miss", "2027-05")).isEmpty();
    }

    /** 0.3275 gr on a cut of 10 000 kWh/h for a first quarter of 2159 hours is 70 707.25 zł. */
    @ParameterizedTest
    @CsvSource({"2029-01-01, R+2, 5656.58", "2030-01-01, R+3, 4242.44", "2031-01-01, R+4, 2828.29"})
    void aCutCostsLessTheFurtherAheadItIsAndIsDueInThirtyDays(String quarter, String year, String expected) {
        cut("%s,%s,100000,90000".formatted(quarter, year));

        assertThat(portfolio.lines(ForecastCharges.CUT.type(), "2027-07"))
                .extracting(Charge::net, Charge::due)
                .containsExactly(tuple(Money.of(expected), Optional.of(LocalDate.of(2027, 8, 4))));
    }

    @Test
    void aCutOfFivePercentIsFree() {
        cut("2029-01-01,R+2,100000,95000");

        assertThat(portfolio.price("A", "2027-07").charges()).isEmpty();
    }

    @Test
    void aQuarterCannotBeChargedTwiceInOneGasYear() {
        cut("2029-01-01,R+2,100000,90000");
        cut("2029-01-01,R+2,90000,80000");

        assertThat(portfolio.faults()).containsExactly("forecast-cuts.csv 3 year table.repeated");
    }

    private Portfolio forecast(String row) {
        return portfolio.rows("capacity-forecasts.csv", "contract,point,quarter,forecast_kwh_h", "A,X," + row);
    }

    private void cut(String row) {
        portfolio.rows(
                "forecast-cuts.csv",
                "contract,point,procedure_ended,quarter,year,forecast_kwh_h,reduced_kwh_h",
                "A,X,2027-07-05," + row);
    }
}
