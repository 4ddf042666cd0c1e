package pl.taryfa.transmission.sales;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.sales.Profile;
import pl.taryfa.transmission.bookings.Product;

/**
 * A product's term and the shorter terms inside it, down to single days, with the cheapest way to cover their peaks.
 *
 * <p>Fees are linear in capacity and the terms nest, so each kWh/h of height can be decided alone. A term covers a height
 * if that costs no more than covering it in the shorter terms, each in its own cheapest way. The shorter terms cost less
 * the higher one goes, since fewer days reach that high; so a term covers every height up to some level and none above,
 * and the choices of all heights together make one booking for each term. That is the exact optimum before rounding.
 */
final class TermTree {

    /** So much capacity for one term. */
    record Choice(Product product, GasPeriod period, long capacity) {}

    /** What one kWh/h costs for a product's whole term; empty if that cannot be booked. */
    @FunctionalInterface
    interface Prices {
        Optional<BigFraction> of(Product product, GasPeriod term);
    }

    private static final List<Product> LONGEST_FIRST =
            List.of(Product.YEARLY, Product.QUARTERLY, Product.MONTHLY, Product.DAILY);

    private final Product product;
    private final GasPeriod period;
    private final Optional<BigFraction> price;
    private final List<TermTree> shorter;

    /** The height up to which this term is the cheapest cover. */
    private final long level;

    private TermTree(int depth, GasPeriod period, Profile profile, Prices prices) {
        this.product = LONGEST_FIRST.get(depth);
        this.period = period;
        this.price = prices.of(product, period);
        this.shorter = product == Product.DAILY ? List.of() : terms(depth + 1, period, profile, prices);
        this.level = product == Product.DAILY
                ? profile.peakIn(period)
                : price.map(own -> levelAt(own, profile)).orElse(0L);
    }

    /** The longest terms first. Every day with flow must have a price for the daily product. */
    static List<Choice> cheapest(Profile profile, Prices prices) {
        return terms(0, profile.period(), profile, prices).stream()
                .flatMap(year -> year.above(0))
                .sorted(comparing(Choice::product))
                .toList();
    }

    /** The terms of one length that have any flow. */
    private static List<TermTree> terms(int depth, GasPeriod within, Profile profile, Prices prices) {
        return within.days().stream()
                .filter(day -> profile.peakIn(day.period()) > 0)
                .flatMap(day -> LONGEST_FIRST.get(depth).termAround(day).stream())
                .distinct()
                .map(term -> new TermTree(depth, term, profile, prices))
                .toList();
    }

    /** The cost changes only at a day's peak. A tie goes to the longer term, which makes fewer bookings. */
    private long levelAt(BigFraction own, Profile profile) {
        return period.days().stream()
                .map(day -> profile.peakIn(day.period()))
                .filter(peak -> peak > 0)
                .distinct()
                .sorted()
                .takeWhile(height -> own.subtract(costInShorter(height)).signum() <= 0)
                .reduce(0L, Long::max);
    }

    private BigFraction cost(long height) {
        return height <= level ? price.orElseThrow() : costInShorter(height);
    }

    private BigFraction costInShorter(long height) {
        return shorter.stream().map(term -> term.cost(height)).reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** What is booked in this term on top of what longer ones cover. */
    private Stream<Choice> above(long covered) {
        Stream<Choice> own = level > covered ? Stream.of(new Choice(product, period, level - covered)) : Stream.empty();
        return Stream.concat(own, shorter.stream().flatMap(term -> term.above(Math.max(level, covered))));
    }
}
