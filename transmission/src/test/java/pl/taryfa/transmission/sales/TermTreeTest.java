package pl.taryfa.transmission.sales;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.sales.Profile;
import pl.taryfa.transmission.bookings.Product;

class TermTreeTest {
    private static final int HIGHEST = 3;

    /** Two gas years, three quarters and four months. */
    private static final List<GasDay> DAYS = Stream.of(
                    "2026-09-30",
                    "2026-10-01",
                    "2026-10-02",
                    "2026-11-05",
                    "2026-11-06",
                    "2026-11-07",
                    "2027-01-01",
                    "2027-01-02")
            .map(GasDay::parse)
            .toList();

    private record Term(Product product, GasPeriod period) {}

    /** Any prices at all, with some longer terms not on offer. Brute force tries every capacity in each longer term. */
    @Property(tries = 60, seed = "6")
    void noMixOfBookingsCoversAProfileForLess(@ForAll long seed) {
        var random = new Random(seed);
        var profile = new Profile(new TreeMap<>());
        DAYS.forEach(day -> profile.peaks().put(day, (long) random.nextInt(HIGHEST + 1)));
        Map<Term, Integer> prices = new LinkedHashMap<>();
        List<Term> longer = new ArrayList<>();
        for (Product product : List.of(Product.DAILY, Product.MONTHLY, Product.QUARTERLY, Product.YEARLY)) {
            DAYS.stream()
                    .map(day -> new Term(product, product.termAround(day).orElseThrow()))
                    .distinct()
                    .forEach(term -> {
                        long days =
                                DAYS.stream().filter(term.period()::contains).count();
                        if (product == Product.DAILY) {
                            prices.put(term, 5 + random.nextInt(10));
                        } else if (random.nextInt(4) > 0) {
                            prices.put(term, 1 + random.nextInt(10 * (int) days));
                            longer.add(term);
                        }
                    });
        }

        List<TermTree.Choice> plan = TermTree.cheapest(
                profile,
                (product, period) -> Optional.ofNullable(prices.get(new Term(product, period)))
                        .map(BigFraction::of));

        assertThat(DAYS)
                .allMatch(day -> profile.peakIn(day.period())
                        <= plan.stream()
                                .filter(choice -> choice.period().contains(day))
                                .mapToLong(TermTree.Choice::capacity)
                                .sum());
        assertThat(plan.stream()
                        .mapToLong(
                                choice -> choice.capacity() * prices.get(new Term(choice.product(), choice.period())))
                        .sum())
                .isEqualTo(least(
                        longer,
                        prices,
                        DAYS.stream().map(day -> profile.peakIn(day.period())).toList()));
    }

    private static long least(List<Term> undecided, Map<Term, Integer> prices, List<Long> uncovered) {
        if (undecided.isEmpty()) {
            return IntStream.range(0, DAYS.size())
                    .mapToLong(day -> Math.max(uncovered.get(day), 0)
                            * prices.get(new Term(Product.DAILY, DAYS.get(day).period())))
                    .sum();
        }
        Term term = undecided.get(0);
        return LongStream.rangeClosed(0, HIGHEST)
                .map(capacity -> capacity * prices.get(term)
                        + least(
                                undecided.subList(1, undecided.size()),
                                prices,
                                IntStream.range(0, DAYS.size())
                                        .mapToObj(day -> uncovered.get(day)
                                                - (term.period().contains(DAYS.get(day)) ? capacity : 0))
                                        .toList()))
                .min()
                .orElseThrow();
    }
}
