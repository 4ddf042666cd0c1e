package pl.taryfa.transmission.ratesetting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Month;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.tariff.Seasons;

/** A month's factor is {@code (12 × its share of the year's volume) ^ power}, to two places (article 15). */
record SeasonalFactors(Map<Month, BigDecimal> volumes, BigDecimal power) {
    static final BigDecimal LARGEST_POWER = BigDecimal.valueOf(2);
    private static final BigDecimal MONTHS = BigDecimal.valueOf(12);
    private static final int LARGEST_FACTOR_IN_HUNDREDTHS = 12 * 12 * 100;

    /** For the quarterly product, the mean of the factors of the month's quarter. */
    BigDecimal of(Product product, Month month) {
        return product == Product.QUARTERLY
                ? mean(
                        BigDecimal.ONE,
                        IntStream.range(0, 3)
                                .mapToObj(month.firstMonthOfQuarter()::plus)
                                .map(this::of)
                                .toList(),
                        Seasons.PLACES)
                : of(month);
    }

    static BigDecimal coefficient(BigDecimal multiplier, BigDecimal factor) {
        return multiplier.multiply(factor).setScale(Seasons.PLACES, RoundingMode.HALF_UP);
    }

    /** The mean of the products, before they are rounded to coefficients. */
    static BigDecimal mean(BigDecimal multiplier, List<BigDecimal> factors, int places) {
        return multiplier
                .multiply(sum(factors))
                .divide(BigDecimal.valueOf(factors.size()), places, RoundingMode.HALF_UP);
    }

    /** Found by halving, so that no root is taken and the rounding is exact. */
    private BigDecimal of(Month month) {
        int low = 0;
        int high = LARGEST_FACTOR_IN_HUNDREDTHS;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (reaches(month, BigDecimal.valueOf(middle * 10L - 5, Seasons.PLACES + 1))) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return BigDecimal.valueOf(low, Seasons.PLACES);
    }

    /** With the power as a/b, {@code x^(a/b) ≥ y} is {@code x^a ≥ y^b}. */
    private boolean reaches(Month month, BigDecimal bound) {
        int a = power.movePointRight(Seasons.PLACES).intValueExact();
        int b = 100;
        BigDecimal twelveTimes = Objects.requireNonNull(volumes.get(month)).multiply(MONTHS);
        return twelveTimes
                        .pow(a)
                        .compareTo(bound.pow(b).multiply(sum(volumes.values()).pow(a)))
                >= 0;
    }

    private static BigDecimal sum(Collection<BigDecimal> figures) {
        return figures.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
