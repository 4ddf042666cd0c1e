package pl.taryfa.common.rules;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calendar.TimeRange;

/**
 * The flow that must have passed while capacity was restricted, in a time that a meter reads as a whole: an hour in
 * transmission, a gas day at the terminal. The meter cannot tell when the gas flowed, so as much of it as could is put
 * down to the time with no restriction: {@code (Q − M × t_w) / t_o}.
 *
 * <p>For example, 100 000 kWh/h is held, the hour is restricted from its 30th minute, and the meter reads 60 000 kWh. The
 * first half can carry 50 000, so 10 000 flowed in the second, which is 20 000 kWh/h.
 *
 * @param quantity what the meter read for the whole time
 * @param capacity what could flow with no restriction
 * @param limits the restrictions in that time, which do not overlap
 */
public record RestrictedFlow(TimeRange time, Calculation quantity, Calculation capacity, List<Limit> limits) {

    /** A restriction, which may begin before the metered time and end after it. */
    public record Limit(TimeRange time, Quantity allowed) {}

    /**
     * The level that the flow must have reached under the restrictions that it passed; empty if it may have kept to them
     * all. A restriction that allows more than that level is taken to have carried all that it allows.
     *
     * @param symbols gives a symbol for a name and the key of its meaning
     */
    public Optional<Calculation> level(BiFunction<String, String, Symbol> symbols) {
        List<Limit> rising = limits.stream()
                .filter(limit -> limit.time.minutesIn(time) > 0)
                .sorted(comparing(limit -> limit.allowed.amount()))
                .toList();
        for (int passed = rising.size(); passed > 0; passed--) {
            Calculation level = level(rising.subList(0, passed), rising.subList(passed, rising.size()), symbols);
            if (level.isAbove(Calculation.constant(rising.get(passed - 1).allowed))) {
                return Optional.of(level);
            }
        }
        return Optional.empty();
    }

    private Calculation level(List<Limit> passed, List<Limit> kept, BiFunction<String, String, Symbol> symbols) {
        long free = time.minutes() - minutesOf(passed) - minutesOf(kept);
        Calculation restricted = free == 0
                ? quantity
                : quantity.minus(
                        capacity.times(symbols.apply("t_w", "symbol.time-unrestricted"), Quantity.lengthOf(free)));
        for (int i = 0; i < kept.size(); i++) {

            restricted = restricted.minus(Calculation.of(
                            symbols.apply(Symbol.numberedName("M_k", i, kept.size()), "symbol.allowed-otherwise"),
                            kept.get(i).allowed)
                    .times(
                            symbols.apply(Symbol.numberedName("t_k", i, kept.size()), "symbol.time-otherwise"),
                            Quantity.lengthOf(kept.get(i).time.minutesIn(time))));
        }
        return restricted.dividedBy(
                Calculation.of(symbols.apply("t_o", "symbol.time-restricted"), Quantity.lengthOf(minutesOf(passed))));
    }

    private long minutesOf(List<Limit> some) {
        return some.stream().mapToLong(limit -> limit.time.minutesIn(time)).sum();
    }
}
