package pl.taryfa.common.money;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** A whole number of grosze. Anything more precise is still a calculation, not money. */
public record Money(BigDecimal zloty) {

    public static final Money ZERO = new Money(BigDecimal.ZERO);

    private static final int PLACES = 2;

    /** Throws {@code ArithmeticException} if the amount has a fraction of a grosz. */
    public Money {
        zloty = zloty.setScale(PLACES, RoundingMode.UNNECESSARY);
    }

    public static Money of(String zloty) {
        return new Money(new BigDecimal(zloty));
    }

    /** The one rounding of a charge: to the grosz, half away from zero. */
    public static Money rounding(BigFraction zloty) {
        return new Money(zloty.bigDecimalValue(PLACES, RoundingMode.HALF_UP));
    }

    public static <T> Money sum(Collection<T> items, Function<? super T, Money> amount) {
        return items.stream().map(amount).reduce(ZERO, Money::plus);
    }

    public Money plus(Money other) {
        return new Money(zloty.add(other.zloty));
    }

    public Money minus(Money other) {
        return new Money(zloty.subtract(other.zloty));
    }

    /** A percentage of this amount, rounded half away from zero. */
    public Money percent(BigDecimal percent) {
        return new Money(zloty.multiply(percent).movePointLeft(2).setScale(PLACES, RoundingMode.HALF_UP));
    }

    public Money negated() {
        return new Money(zloty.negate());
    }

    public Money absolute() {
        return new Money(zloty.abs());
    }

    public boolean isAbove(Money other) {
        return zloty.compareTo(other.zloty) > 0;
    }

    public boolean isNegative() {
        return zloty.signum() < 0;
    }

    public boolean isZero() {
        return zloty.signum() == 0;
    }

    @Override
    public String toString() {
        return zloty.toPlainString();
    }
}
