package pl.taryfa.common.calculation;

import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a unit measures, as powers of the base units, and its size against them. */
record Measure(Map<Base, Integer> powers, BigFraction size) {

    enum Base {
        ZLOTY,
        KWH,
        HOUR,
        CUBIC_METRE,
        MILLIGRAM,
        KELVIN
    }

    static final Measure NUMBER = new Measure(Map.of(), BigFraction.ONE);

    static Measure of(Base base) {
        return new Measure(Map.of(base, 1), BigFraction.ONE);
    }

    Measure per(Base base) {
        return dividedBy(of(base));
    }

    Measure scaled(int numerator, int denominator) {
        return new Measure(powers, size.multiply(BigFraction.of(numerator, denominator)));
    }

    Measure times(Measure other) {
        return new Measure(powersWith(other, 1), size.multiply(other.size));
    }

    Measure dividedBy(Measure other) {
        return new Measure(powersWith(other, -1), size.divide(other.size));
    }

    /** The factor that turns a number of this measure into a number of the target. */
    BigFraction factorTo(Measure target) {
        if (!powers.equals(target.powers)) {
            throw new IllegalArgumentException("Units do not match: %s against %s".formatted(this, target));
        }
        return size.divide(target.size);
    }

    private Map<Base, Integer> powersWith(Measure other, int exponent) {
        Map<Base, Integer> combined = new EnumMap<>(Base.class);
        combined.putAll(powers);
        other.powers.forEach((base, power) -> combined.merge(base, power * exponent, Integer::sum));
        combined.values().removeIf(power -> power == 0);
        return combined;
    }
}
