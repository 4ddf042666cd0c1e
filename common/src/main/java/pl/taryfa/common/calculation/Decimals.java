package pl.taryfa.common.calculation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;

/** The passage between decimals, which people write, and fractions, in which charges are reckoned. */
final class Decimals {

    private static final int MOST_PLACES_SHOWN = 12;

    private Decimals() {}

    static BigFraction exact(BigDecimal decimal) {
        BigDecimal plain = decimal.setScale(Math.max(decimal.scale(), 0));
        return BigFraction.of(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    /** The number in full or, where it goes on, its first places and an ellipsis. */
    static String written(BigFraction number) {
        BigDecimal shown = number.bigDecimalValue(MOST_PLACES_SHOWN, RoundingMode.DOWN);
        return exact(shown).equals(number) ? shown.stripTrailingZeros().toPlainString() : shown.toPlainString() + "…";
    }
}
