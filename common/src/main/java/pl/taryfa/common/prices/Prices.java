package pl.taryfa.common.prices;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.text.Refusal;

/** The prices of some days. Asking for one that is missing throws a {@link Refusal}: no other day's stands in. */
public final class Prices {

    private record Key(PriceIndex index, Area area, GasDay day) {}

    private final Map<Key, Price> byDay = new HashMap<>();

    public Prices(FactRows rows, GasPeriod days) {
        for (Price price : rows.during(days, PricesFile.FILE)) {
            for (GasDay day : price.period().overlap(days).orElseThrow().days()) {
                byDay.put(new Key(price.index(), price.area(), day), price);
            }
        }
    }

    public Price on(GasDay day, PriceIndex index, Area area) {
        return find(day, index, area)
                .orElseThrow(() -> index.isByArea()
                        ? new Refusal("prices.missing", index.code(), area.code(), day)
                        : new Refusal("prices.missing-index", index.code(), day));
    }

    /** The arithmetic mean of the daily prices, unrounded. */
    public Calculation meanOver(GasPeriod days, PriceIndex index, Area area) {
        List<Price> daily =
                days.days().stream().map(day -> on(day, index, area)).toList();
        if (daily.stream().distinct().count() == 1) {
            return daily.get(0).figure();
        }
        BigDecimal sum = daily.stream().map(Price::value).reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean byArea = index.isByArea();
        return Calculation.of(
                        Symbol.of(
                                "Σ" + index.code(),
                                byArea ? "prices.sum" : "prices.sum-of-index",
                                index.code(),
                                area.code()),
                        index.unit().of(sum))
                .dividedBy(Calculation.of(Symbol.of("n", "prices.days"), Unit.NONE.of(daily.size())))
                .as(
                        Symbol.of(
                                index.code(),
                                byArea ? "prices.mean" : "prices.mean-of-index",
                                index.code(),
                                area.code()),
                        index.unit());
    }

    public Optional<Price> find(GasDay day, PriceIndex index, Area area) {
        return Optional.ofNullable(byDay.get(new Key(index, area, day)));
    }
}
