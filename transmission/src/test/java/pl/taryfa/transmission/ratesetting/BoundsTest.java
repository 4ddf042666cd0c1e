package pl.taryfa.transmission.ratesetting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.transmission.Portfolio;

/** Tariff 1/2027 has multipliers of 1.10 for a quarter and 1.60 for a day, and no seasonal factors. */
class BoundsTest {
    private static final String DAILY = "multiplier,daily,1.60,,10.2.2,";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            multiplier,daily,3,,10.2.2,                            | ''
            multiplier,daily,3.01,,10.2.2,                         | multiplier daily bounds.multiplier-unreasoned[3.01, 3]
            multiplier,daily,3.01,,10.2.2,Congestion               | ''
            DAILY/transit-multiplier,monthly,1.51,,1,              | transit-multiplier monthly bounds.multiplier[1.51, 1.5]
            DAILY/seasonal-factor-quarterly,q2,9,,1,               | seasonal-factor-quarterly q2 bounds.some-seasons[1, 4]
            """)
    void aTariffsMultipliersKeepToTheirBounds(String rows, String objection) {
        assertThat(objectionsWith(rows.replace("DAILY", DAILY).replace('/', '\n')))
                .isEqualTo(objection);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.3 | ''", "1.4 | multiplier quarterly bounds.mean[1.54, 1.5]"})
    void soDoesTheirYearlyMeanWithSeasonalFactors(String factor, String objection) {
        String factors = IntStream.rangeClosed(1, 4)
                .mapToObj(quarter -> "\nseasonal-factor-quarterly,q%d,%s,,1,".formatted(quarter, factor))
                .collect(Collectors.joining());

        assertThat(objectionsWith(DAILY + factors)).isEqualTo(objection);
    }

    private static String objectionsWith(String rows) {
        TariffVersion tariff = new Portfolio()
                .tariffChange("2/2027", "2027-06-01", DAILY, rows)
                .tariffs()
                .on(GasDay.parse("2027-06-01"));
        return Bounds.objectionsTo(tariff).stream()
                .map(objection -> "%s %s %s%s"
                        .formatted(
                                objection.parameter(),
                                objection.key(),
                                objection.cause().key(),
                                objection.cause().args()))
                .collect(Collectors.joining("; "));
    }
}
