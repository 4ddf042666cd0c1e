package pl.taryfa.common.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.text.Text;

class TariffDifferenceTest {

    @ParameterizedTest(name = "{0}: {1} to {2}")
    @CsvSource(delimiter = '|', textBlock = """
        GROSZ_PER_KWH_H_PER_HOUR | 0.3808 | 0.3275   | -14.00    |
        GROSZ_PER_KWH_H_PER_HOUR | 0.3808 | 0.003275 | -99.14    | slip.zloty
        GROSZ_PER_KWH_H_PER_HOUR | 0.3808 | 3.275    | 760.03    | slip.times-more 10
        GROSZ_PER_KWH_H_PER_HOUR | 0.3808 | 0.03275  | -91.40    | slip.times-less 10
        GROSZ_PER_KWH_H_PER_HOUR | 0.3808 | 32.75    | 8500.32   | slip.times-more 100
        ZLOTY                    | 163.63 | 17807    | 10782.48  | slip.grosze
        ZLOTY                    | 223398 | 223.4    | -99.90    | slip.times-less 1000
        PERCENT                  | 6      | 0.06     | -99.00    | slip.fraction
        NONE                     | 2      | 3        | 50.00     |
        NONE                     | 2      | 4        | 100.00    | slip.large 50
        NONE                     | 2      | 0        | -100.00   | slip.zero
        NONE                     | 0      | 2        |           |
        NONE                     | 2      |          |           | slip.dropped
        NONE                     |        | 2        |           |
        """)
    void aChangeComesWithItsPercentageAndAnyLikelySlip(
            Unit unit, String before, String after, BigDecimal percent, String slip) {
        TariffDifference difference = between(unit, before, after, "").get(0);

        assertThat(difference.percent()).isEqualTo(Optional.ofNullable(percent));
        assertThat(difference.slip().map(text -> (text.key() + " " + String.join(" ", text.args())).strip()))
                .isEqualTo(Optional.ofNullable(slip));
    }

    @Test
    void trailingZerosAreNoChange() {
        assertThat(between(Unit.NONE, "1.10", "1.1", "")).isEmpty();
    }

    @Test
    void aNoteThatOutlivesItsValueIsPointedOut() {
        assertThat(between(Unit.ZLOTY, "163.63", "178.07", "1/50 × 8181.72")
                        .get(0)
                        .slip())
                .contains(Text.of("slip.old-note"));
    }

    private static List<TariffDifference> between(Unit unit, String before, String after, String note) {
        Parameter figure = Parameter.figure("figure", unit);
        Function<String, TariffVersion> with = value -> new TariffVersion(
                ActivityKind.STORAGE,
                "7",
                GasPeriod.ofYear(2026),
                "",
                Stream.ofNullable(value)
                        .map(set -> new TariffEntry(figure, "", set, "1", note))
                        .toList());
        return TariffDifference.between(with.apply(before), with.apply(after), List.of(figure));
    }
}
