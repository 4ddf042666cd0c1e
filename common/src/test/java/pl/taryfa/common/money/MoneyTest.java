package pl.taryfa.common.money;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {

    @ParameterizedTest
    @CsvSource({"1, 200, 0.01", "-1, 200, -0.01", "499, 100000, 0.00", "5, 200, 0.03", "7, 30, 0.23", "2, 3, 0.67"})
    void anExactAmountIsRoundedHalfAwayFromZero(long numerator, long denominator, String expected) {
        assertThat(Money.rounding(BigFraction.of(numerator, denominator))).hasToString(expected);
    }

    @Test
    void aFractionOfAGroszIsNotMoney() {
        assertThatThrownBy(() -> Money.of("0.005")).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void amountsAreEqualHoweverTheyWereWritten() {
        assertThat(Money.of("5")).isEqualTo(Money.of("5.00"));
    }

    @ParameterizedTest
    @CsvSource({"168383.52, 38728.21", "0.50, 0.12", "-0.50, -0.12"})
    void twentyThreePercentIsRoundedToTheGrosz(String net, String vat) {
        assertThat(Money.of(net).percent(new BigDecimal("23"))).isEqualTo(Money.of(vat));
    }
}
