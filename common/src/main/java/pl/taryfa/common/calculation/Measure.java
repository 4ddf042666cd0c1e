package pl.taryfa.common.calculation;

import org.apache.commons.numbers.fraction.BigFraction;

/** What a unit measures, as powers of money, energy and time, and its size against złoty, kWh and hour. */
record Measure(int money, int energy, int time, BigFraction size) {

    static final Measure NUMBER = new Measure(0, 0, 0, BigFraction.ONE);

    Measure times(Measure other) {
        return new Measure(money + other.money, energy + other.energy, time + other.time, size.multiply(other.size));
    }

    Measure dividedBy(Measure other) {
        return times(new Measure(-other.money, -other.energy, -other.time, other.size.reciprocal()));
    }

    /** The factor that turns a number of this measure into a number of the target. */
    BigFraction factorTo(Measure target) {
        if (money != target.money || energy != target.energy || time != target.time) {
            throw new IllegalArgumentException("Units do not match: %s against %s".formatted(this, target));
        }
        return size.divide(target.size);
    }
}
