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
        NONE                     | 2      | 4        | 100.00    | slip.large
        NONE                     | 2      | 0        | -100.00   | slip.zero
        NONE                     | 0      | 2        |           |
        NONE                     | 2      |          |           | slip.dropped
        PERCENT                  |        | 0.1      |           | slip.new-discount
        """)
    void aChangeComesWithItsPercentageAndAnyLikelySlip(
            Unit unit, String before, String after, BigDecimal percent, String slip) {
        TariffDifference difference = between(unit, before, after, "").get(0);

        assertThat(difference.percent()).isEqualTo(Optional.ofNullable(percent));
        assertThat(slipIn(difference)
                        .map(text -> text.key().contains("times")
                                ? text.key() + " " + text.args().get(1)
                                : text.key()))
                .isEqualTo(Optional.ofNullable(slip));
    }

    @Test
    void trailingZerosAreNoChange() {
        assertThat(between(Unit.NONE, "1.10", "1.1", "")).isEmpty();
    }

    @Test
    void aNoteThatOutlivesItsValueIsPointedOut() {
        assertThat(slipIn(between(Unit.ZLOTY, "163.63", "178.07", "1/50 × 8181.72")
                        .get(0)))
                .contains(Text.of("slip.old-note"));
    }

    @Test
    void aValueWithNoPredecessorIsSetAgainstAnotherVersionOrItsOwnTable() {
        Parameter fee = Parameter.figure("fee", Unit.ZLOTY);
        Parameter factors = Parameter.table("factor", Unit.NONE, TariffKey.months());
        TariffVersion draft = version(List.of(
                entry(fee, "", "191000"),
                entry(factors, "january", "1.05"),
                entry(factors, "february", "0.9"),
                entry(factors, "march", "10.5")));
        var slips = new Slips(draft, List.of(version(List.of(entry(fee, "", "1910")))));

        assertThat(TariffDifference.between(version(List.of()), draft, List.of(fee, factors)).stream()
                        .flatMap(difference -> slips.in(difference).stream()))
                .containsExactly(Text.of("slip.grosze", "1910", 100), Text.of("slip.times-more", "1.05", 10));
    }

    private static Optional<Text> slipIn(TariffDifference difference) {
        return new Slips(version(difference.after().stream().toList()), List.of()).in(difference);
    }

    private static TariffEntry entry(Parameter parameter, String key, String value) {
        return new TariffEntry(parameter, key, value, "1", "");
    }

    private static TariffVersion version(List<TariffEntry> entries) {
        return new TariffVersion(ActivityKind.STORAGE, "7", GasPeriod.ofYear(2026), "", entries);
    }

    private static List<TariffDifference> between(Unit unit, String before, String after, String note) {
        Parameter figure = Parameter.figure("figure", unit);
        Function<String, TariffVersion> with = value -> version(Stream.ofNullable(value)
                .map(set -> entry(figure, "", set).noting(note))
                .toList());
        return TariffDifference.between(with.apply(before), with.apply(after), List.of(figure));
    }
}
