package pl.taryfa.regasification.days;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.orders.Holdings;
import pl.taryfa.regasification.orders.OrderBook;

/** One contract's gas into the transmission system, day by day. On a day that has an estimate, the reading is set aside. */
public final class SendOut {
    private final Map<GasDay, TerminalDay> rows;
    private final List<Estimate> estimates;
    private final Holdings holdings;

    public SendOut(FactRows facts, String contract) {
        rows = facts.of(contract, DayFiles.DAYS).stream().collect(toMap(TerminalDay::day, identity()));
        estimates = facts.of(contract, DayFiles.ESTIMATES);
        holdings = new OrderBook(facts).of(contract);
    }

    public Optional<TerminalDay> rowOf(GasDay day) {
        return Optional.ofNullable(rows.get(day));
    }

    public Optional<Estimate> estimateOf(GasDay day) {
        return estimates.stream()
                .filter(estimate -> estimate.period().contains(day))
                .findFirst();
    }

    /** In whole kWh. Empty if the contract had regasification that day, and there is neither reading nor estimate. */
    public Optional<Long> on(GasDay day) {
        Optional<Estimate> estimate = estimateOf(day);
        if (estimate.isPresent()) {
            return estimate.filter(this::isSound).map(this::dailyMean);
        }
        return rowOf(day)
                .map(TerminalDay::sendOut)
                .or(() -> Optional.of(0L).filter(none -> !holdings.regasifiesOn(day)));
    }

    public List<GasDay> gapsIn(GasPeriod period) {
        return period.days().stream().filter(day -> on(day).isEmpty()).toList();
    }

    /** The sum of the days that are no gaps. */
    public long knownIn(GasPeriod period) {
        return period.days().stream()
                .flatMap(day -> on(day).stream())
                .mapToLong(Long::longValue)
                .sum();
    }

    /** The sum of the readings that stand. */
    long measuredIn(GasPeriod period) {
        return period.days().stream()
                .flatMap(day -> measured(day).stream())
                .mapToLong(Long::longValue)
                .sum();
    }

    /** Those that can be applied. */
    List<Estimate> estimatesIn(GasPeriod period) {
        return estimates.stream()
                .filter(estimate -> estimate.period().overlaps(period) && isSound(estimate))
                .toList();
    }

    /** A comparable period must have been measured correctly on each of its days. */
    Optional<Text> flawIn(Estimate estimate) {
        return estimate.comparable().days().stream()
                .filter(day -> measured(day).isEmpty())
                .findFirst()
                .map(day -> Text.of("lng-estimate.not-measured", estimate.comparable(), day));
    }

    /** The first day with gas but no regasification, which is more often a row under the wrong contract. */
    Optional<GasDay> firstUnorderedIn(GasPeriod period) {
        return period.days().stream()
                .filter(day -> on(day).orElse(0L) > 0 && !holdings.regasifiesOn(day))
                .findFirst();
    }

    private boolean isSound(Estimate estimate) {
        return flawIn(estimate).isEmpty();
    }

    /** The reading of a day, unless an estimate sets it aside. */
    public Optional<Long> measured(GasDay day) {
        return rowOf(day).filter(row -> estimateOf(day).isEmpty()).map(TerminalDay::sendOut);
    }

    private long dailyMean(Estimate estimate) {
        return BigDecimal.valueOf(measuredIn(estimate.comparable()))
                .divide(BigDecimal.valueOf(estimate.comparable().dayCount()), 0, RoundingMode.HALF_UP)
                .longValueExact();
    }
}
