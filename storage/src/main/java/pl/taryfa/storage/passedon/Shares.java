package pl.taryfa.storage.passedon;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.calculation.Amount;
import pl.taryfa.common.calculation.Apportionment;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.capacity.Holding;
import pl.taryfa.storage.orders.Order;
import pl.taryfa.storage.orders.OrdersFile;
import pl.taryfa.storage.restrictions.Shutdown;
import pl.taryfa.storage.tariff.Component;

/**
 * A received credit shared by capacity, each direction apart: {@code B × M_1 / ΣM} (7.3.1). The sum is of all the capacity
 * that was bought, but only firm capacity earns its share, and the rest goes to nobody (7.3.4). The part of the credit that
 * falls on days of a shutdown is not shared (7.3.6).
 */
public final class Shares {
    /** Stands for the capacity that is not firm, among the contracts that share a credit. */
    private static final String NOBODY = "";

    private final ReceivedCredit credit;
    private final List<Shutdown> shutdowns;
    private final List<GasDay> days;

    /** By direction and contract: its firm capacity, summed over those days. */
    private final Map<Component, Map<String, BigDecimal>> held = new EnumMap<>(Component.class);

    /** By direction: all contracts' capacity on any basis, summed over those days. */
    private final Map<Component, BigDecimal> bought = new EnumMap<>(Component.class);

    /** Throws a {@link Refusal} if a day of the restriction has no tariff, which says what a bundle holds. */
    public Shares(ReceivedCredit credit, FactRows rows, TariffSchedule tariffs) {
        tariffs.requireCovering(credit.period());
        this.credit = credit;
        this.shutdowns = Shutdown.during(credit.period(), credit.facility(), rows);
        this.days = Shutdown.daysOutside(shutdowns, credit.period());
        for (String contract : rows.during(credit.period(), OrdersFile.FILE).stream()
                .map(Order::contract)
                .collect(toSet())) {
            var holding = new Holding(rows, contract, credit.facility(), tariffs);
            for (Component direction : Component.DIRECTIONS) {
                bought.merge(direction, overDays(day -> holding.ordered(direction, day)), BigDecimal::add);
                BigDecimal sum = overDays(day -> holding.firm(direction, day));
                if (sum.signum() > 0 && !credit.amountFor(direction).isZero()) {
                    held.computeIfAbsent(direction, unused -> new HashMap<>()).put(contract, sum);
                }
            }
        }
    }

    public List<String> holders() {
        return held.values().stream()
                .flatMap(holders -> holders.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    public boolean isCutByShutdown() {
        return !shutdowns.isEmpty();
    }

    /** One holder's share, as the credit that it would be. */
    public Amount of(String contract) {
        List<Calculation> parts = held.entrySet().stream()
                .filter(direction -> direction.getValue().containsKey(contract))
                .map(direction -> share(contract, direction.getKey(), direction.getValue()))
                .toList();
        List<Text> notes = new ArrayList<>(List.of(Text.of("note.passed-on", credit.period(), credit.received())));
        shutdowns.forEach(shutdown -> notes.add(shutdown.exclusion()));
        return Calculation.sum(parts).negated().toAmount(Symbol.of("B_m", "charge.passed-on-credit"), notes);
    }

    private Calculation share(String contract, Component direction, Map<String, BigDecimal> holders) {
        String letter = direction == Component.INJECTION ? "z" : "o";
        Symbol shared = Symbol.of("P_" + letter, "symbol.credit-shared");
        Calculation pool = Calculation.of(
                Symbol.of("B_" + letter, "symbol.credit-received." + direction.code()), credit.amountFor(direction));
        if (isCutByShutdown()) {
            pool = pool.times(Symbol.of("d_i", "symbol.days-outside-shutdown"), Unit.DAY.of(days.size()))
                    .dividedBy(Calculation.of(
                            Symbol.of("d", "symbol.days-restricted"),
                            Unit.DAY.of(credit.period().dayCount())))
                    .roundedTo(2)
                    .as(shared, Unit.ZLOTY);
        }
        BigDecimal all = requireNonNull(bought.get(direction));
        Calculation exact = pool.times(
                        Symbol.of(direction.symbol() + "1", "symbol.firm-held." + direction.code()),
                        Unit.MWH_PER_HOUR.of(requireNonNull(holders.get(contract))))
                .dividedBy(Calculation.of(
                        Symbol.of("Σ" + direction.symbol(), "symbol.bought-by-all"), Unit.MWH_PER_HOUR.of(all)));
        Quantity total = Unit.ZLOTY.of(pool.toAmount(shared, List.of()).net().zloty());
        Map<String, BigDecimal> weights = new HashMap<>(holders);
        weights.put(NOBODY, holders.values().stream().reduce(all, BigDecimal::subtract));
        var toTheGrosz = new Apportionment(total, weights);
        // Where what goes to nobody can take up the rounding of every share, none needs adjusting.
        return toTheGrosz.shareOf(NOBODY).movePointRight(2).longValueExact() > holders.size()
                ? exact
                : toTheGrosz.working(contract, exact, "g_" + letter);
    }

    private BigDecimal overDays(Function<GasDay, Optional<BigDecimal>> capacity) {
        return days.stream().map(day -> capacity.apply(day).orElseThrow()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
