package pl.taryfa.transmission.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.Portfolio;

/** A takes 1 000 kWh in every hour of 10 January, at a CRG of 0.20. Twice the limit of hydrogen sulphide earns 400 zł an hour. */
class PartOfADayTest {
    private final Portfolio portfolio = new Portfolio()
            .point("X", "Ewy,end-user")
            .booking("A,X,yearly,firm,2026-10-01,2027-09-30,1000")
            .flow("A,X", "2027-01-10", "2027-01-10", 1000)
            .prices("CRG,E,2027-01-01,2027-01-31,0.2");

    @Test
    void onlyTheGasOfThoseHoursIsCredited() {
        measure("3,5,14,", "24,24,21,");

        assertThat(credits()).containsExactlyInAnyOrder("H2S 3–5: -1200.00", "H2S 24–24: -800.00");
    }

    /** 5 000 kWh × 2 × 0.2 × (1 − 9 / 10.556). */
    @Test
    void soIsGasOfTooLowACalorificValue() {
        measure("1,5,,9");

        assertThat(credits()).containsExactly("Hs 1–5: -294.81");
    }

    @Test
    void noHourIsCreditedTwiceForOneParameter() {
        measure(",,14,", "3,6,21,", "5,8,7,", "1,24,,11");

        assertThat(credits()).containsExactlyInAnyOrder("H2S: -7200.00", "H2S 3–6: -1600.00");
        assertThat(portfolio.price("A", "2027-01").warnings())
                .containsExactly(Text.of("quality.rows-overlap", "X", "2027-01-10"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        3,   | last_hour cell.needed-with
        ,3   | first_hour cell.needed-with
        0,3  | first_hour metering.no-such-hour
        3,25 | last_hour metering.no-such-hour
        5,3  | last_hour quality.hours-reversed
        """)
    void hoursThatTheDayDoesNotHaveAreRefused(String hours, String fault) {
        measure(hours + ",14,");

        assertThat(portfolio.faults()).containsExactly("quality.csv 2 " + fault);
    }

    private void measure(String... rows) {
        Stream.of(rows)
                .forEach(row -> portfolio.rows(
                        "quality.csv",
                        "point,gas_day,first_hour,last_hour,h2s_mg_m3,calorific_kwh_m3",
                        "X,2027-01-10," + row));
    }

    private Stream<String> credits() {
        return portfolio.lines(QualityCredit.CREDIT.type(), "2027-01").stream()
                .map(line -> line.subject().reference() + ": " + line.net());
    }
}
