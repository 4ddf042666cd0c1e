package pl.taryfa.common.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Language;

class CalculationTest {

    private static final Symbol FEE = symbol("O");

    @Test
    void theUnitsBringInTheDivisionByAHundred() {
        Amount amount = rate("0.3808").times(capacity(2780)).times(hours(743)).toAmount(FEE, List.of());

        assertThat(amount.net()).isEqualTo(Money.of("7865.58"));
        assertThat(amount.explanation().inOneLine(Language.ENGLISH))
                .isEqualTo("O = S × M × T / 100 = 0.3808 × 2780 × 743 / 100 = 7865.57632 zł"
                        + " | S = 0.3808 gr/(kWh/h)/h [4.2.1] | M = 2780 kWh/h | T = 743 h");
    }

    @Test
    void aFormulaThatDoesNotComeOutInZlotyIsNoAmount() {
        Calculation perHour = rate("0.3808").times(capacity(1000));

        assertThatIllegalArgumentException().isThrownBy(() -> perHour.toAmount(FEE, List.of()));
    }

    @Test
    void unlikeThingsCannotBeSubtracted() {
        assertThatIllegalArgumentException().isThrownBy(() -> capacity(5).minus(hours(1)));
    }

    @Test
    void aThirdStaysAThirdUntilTheEnd() {
        Calculation third = zloty("0.01").dividedBy(number("3")).as(symbol("x"), Unit.ZLOTY);

        Amount amount = third.times(number("1.5")).toAmount(FEE, List.of());

        assertThat(amount.net()).isEqualTo(Money.of("0.01"));
        assertThat(amount.explanation().steps())
                .extracting(Explanation.Step::result)
                .containsExactly("0.005", "0.003333333333…");
    }

    @Test
    void aRoundingOnTheWayIsAStepOfItsOwn() {
        Calculation share =
                Calculation.constant(Unit.PERCENT.of(100)).minus(Calculation.of(symbol("R"), Unit.PERCENT.of(6)));
        Calculation discounted =
                rate("0.7709").times(share).roundedTo(4).as(symbol("S_p"), Unit.GROSZ_PER_KWH_H_PER_HOUR);

        Amount amount = discounted.times(capacity(1000)).times(hours(24)).toAmount(FEE, List.of());

        assertThat(amount.explanation().steps())
                .extracting(Explanation.Step::formula, Explanation.Step::numbers, Explanation.Step::result)
                .containsExactly(
                        tuple("S_p × M × T / 100", "0.7246 × 1000 × 24 / 100", "173.904"),
                        tuple("round(S × (100% − R); 4)", "round(0.7709 × (100% − 6%); 4)", "0.7246"));
    }

    @Test
    void bracketsStandWhereTheOrderOfOperationsNeedsThem() {
        Amount amount = zloty("100")
                .minus(zloty("30").minus(zloty("10")))
                .dividedBy(number("2").times(number("4")))
                .toAmount(FEE, List.of());

        assertThat(amount.explanation().steps().get(0).numbers()).isEqualTo("(100 − (30 − 10)) / (2 × 4)");
        assertThat(amount.net()).isEqualTo(Money.of("10"));
    }

    @ParameterizedTest
    @CsvSource({"5, 7, 5", "7, 5, 5"})
    void aCapTakesTheLesser(String value, String cap, String expected) {
        assertThat(zloty(value).atMost(zloty(cap)).toAmount(FEE, List.of()).net())
                .isEqualTo(Money.of(expected));
    }

    @Property(seed = "2", tries = 300)
    void theNumbersShownMultiplyOutToTheAmount(
            @ForAll @IntRange(max = 99_999) int tenThousandthsOfGrosz,
            @ForAll @LongRange(max = 999_999_999_999L) long kwhPerHour,
            @ForAll @IntRange(max = 745) int hours) {
        Calculation fee = rate(BigDecimal.valueOf(tenThousandthsOfGrosz, 4).toPlainString())
                .times(capacity(kwhPerHour))
                .times(hours(hours));

        Amount amount = fee.toAmount(FEE, List.of());

        String shown = amount.explanation().steps().get(0).numbers();
        BigDecimal byHand = Pattern.compile(" × ")
                .splitAsStream(shown.replace("/ 100", "× 0.01"))
                .map(BigDecimal::new)
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
        assertThat(amount.net().zloty()).isEqualTo(byHand.setScale(2, RoundingMode.HALF_UP));
    }

    private static Calculation rate(String grosze) {
        return Calculation.of(symbol("S"), Unit.GROSZ_PER_KWH_H_PER_HOUR.of(new BigDecimal(grosze)), "4.2.1");
    }

    private static Calculation capacity(long kwhPerHour) {
        return Calculation.of(symbol("M"), Unit.KWH_PER_HOUR.of(kwhPerHour));
    }

    private static Calculation hours(int hours) {
        return Calculation.of(symbol("T"), Unit.HOUR.of(hours));
    }

    private static Calculation zloty(String amount) {
        return Calculation.constant(Unit.ZLOTY.of(new BigDecimal(amount)));
    }

    private static Calculation number(String number) {
        return Calculation.constant(Unit.NONE.of(new BigDecimal(number)));
    }

    private static Symbol symbol(String name) {
        return Symbol.of(name, "meaning");
    }
}
