package pl.taryfa.common.calculation;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/** A figure with its unit, to as many places as its source gives. */
public record Quantity(BigDecimal amount, Unit unit) {

    public static final Quantity ONE_ITEM = Unit.ITEM.of(1);

    /** Whole kWh, in the MWh that invoices count. */
    public static Quantity mwhOf(long kwh) {
        return Unit.MWH.of(BigDecimal.valueOf(kwh, 3));
    }

    /** A length of time: in hours if they are whole, otherwise in minutes, so that it stays exact. */
    public static Quantity lengthOf(long minutes) {
        return minutes % 60 == 0 ? Unit.HOUR.of(minutes / 60) : Unit.MINUTE.of(minutes);
    }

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
