package pl.taryfa.common.calculation;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A total shared by weight with nothing left over. Each share is rounded, and what their sum then misses the total by is
 * made good, one last digit each, on the shares that rounding moved furthest. The order of the holders settles a tie.
 */
public final class Apportionment {
    private final Quantity total;
    private final Map<String, BigDecimal> rounded = new TreeMap<>();
    private final Map<String, BigDecimal> adjustments = new HashMap<>();

    /** Shares have as many decimal places as the total. No weight is negative, and at least one is above zero. */
    public Apportionment(Quantity total, Map<String, BigDecimal> weights) {
        this.total = total;
        BigDecimal sum = weights.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        Map<String, BigDecimal> lostInRounding = new HashMap<>();
        weights.forEach((holder, weight) -> {
            BigDecimal weighted = total.amount().multiply(weight);
            BigDecimal share = weighted.divide(sum, places(), RoundingMode.HALF_UP);
            rounded.put(holder, share);
            lostInRounding.put(holder, weighted.subtract(share.multiply(sum)));
        });
        BigDecimal missing = rounded.values().stream().reduce(total.amount(), BigDecimal::subtract);
        Comparator<String> byLoss = comparing(holder -> requireNonNull(lostInRounding.get(holder)));
        rounded.keySet().stream()
                .sorted(missing.signum() > 0 ? byLoss.reversed() : byLoss)
                .limit(missing.unscaledValue().abs().longValueExact())
                .forEach(holder -> adjustments.put(holder, BigDecimal.valueOf(missing.signum(), places())));
    }

    public BigDecimal shareOf(String holder) {
        return rounded.getOrDefault(holder, BigDecimal.ZERO).add(adjustments.getOrDefault(holder, BigDecimal.ZERO));
    }

    /** The same share with its working, given the formula of the unrounded one in the total's unit. */
    public Calculation working(String holder, Calculation exact, String adjustmentSymbol) {
        Calculation share = exact.roundedTo(places());
        BigDecimal adjustment = adjustments.get(holder);
        return adjustment == null
                ? share
                : share.plus(Calculation.of(
                        Symbol.of(adjustmentSymbol, "symbol.adjustment"),
                        total.unit().of(adjustment)));
    }

    private int places() {
        return total.amount().scale();
    }
}
