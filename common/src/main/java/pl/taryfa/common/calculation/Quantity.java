package pl.taryfa.common.calculation;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/** A figure with its unit, to as many places as its source gives. */
public record Quantity(BigDecimal amount, Unit unit) {

    public Quantity plus(Quantity other) {
        if (unit != other.unit) {
            throw new IllegalArgumentException("Cannot add %s to %s".formatted(other.unit, unit));
        }
        return new Quantity(amount.add(other.amount), unit);
    }

    BigFraction exact() {
        return Decimals.exact(unit == Unit.PERCENT ? amount.movePointLeft(2) : amount);
    }

    /** As it stands in a formula, where only a percent sign changes what the number means. */
    String inFormula() {
        return amount.toPlainString() + (unit == Unit.PERCENT ? "%" : "");
    }
}
