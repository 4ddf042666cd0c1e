package pl.taryfa.regasification.stock;

import static java.util.Comparator.naturalOrder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.regasification.days.DayFiles;
import pl.taryfa.regasification.days.SendOut;
import pl.taryfa.regasification.days.TerminalDay;
import pl.taryfa.regasification.fuel.FuelFiles;
import pl.taryfa.regasification.fuel.FuelSettlement;
import pl.taryfa.regasification.orders.Holdings;
import pl.taryfa.regasification.orders.OrderBook;
import pl.taryfa.regasification.orders.Service;

/**
 * One contract's LNG in the tanks. It runs from the last stock that the terminal stated or, with none, from nothing on
 * its first day with regasification or a row. After a day with a missing figure it is not known until it is stated again.
 */
public final class StockLedger {
    private final SendOut sendOut;
    private final Holdings holdings;
    private final Prices prices;
    private final Optional<GasDay> firstDay;
    private final List<GasDay> statedDays;
    private final Map<GasDay, Long> loaded = new HashMap<>();
    private final Map<GasDay, Long> handedOver = new HashMap<>();

    public StockLedger(FactRows rows, String contract, Prices prices) {
        this.sendOut = new SendOut(rows, contract);
        this.holdings = new OrderBook(rows).of(contract);
        this.prices = prices;
        List<TerminalDay> days = rows.of(contract, DayFiles.DAYS);
        this.firstDay = Stream.concat(
                        holdings.firstDay().stream(), days.stream().map(TerminalDay::day))
                .min(naturalOrder());
        this.statedDays = days.stream()
                .filter(day -> day.stock().isPresent())
                .map(TerminalDay::day)
                .toList();
        rows.of(contract, DayFiles.LOADINGS)
                .forEach(loading -> loaded.merge(loading.day(), loading.fromTanks(), Long::sum));
        for (FuelSettlement settlement : rows.of(contract, FuelFiles.SETTLEMENTS)) {
            settlement
                    .handedOver()
                    .ifPresent(date -> handedOver.merge(new GasDay(date), settlement.netCollected(), Long::sum));
        }
    }

    public List<StockDay> of(GasPeriod period) {
        GasDay start = statedDays.stream()
                .filter(period.from()::isAfter)
                .max(naturalOrder())
                .or(() -> firstDay.filter(period.from()::isAfter))
                .orElse(period.from());
        List<StockDay> days = new ArrayList<>();
        Balance opening = Balance.UNKNOWN;
        for (GasDay day : new GasPeriod(start, period.to()).days()) {
            boolean opens = firstDay.equals(Optional.of(day));
            StockDay entry = entry(day, opens ? Balance.of(0) : opening);
            days.add(entry);
            opening = entry.closing();
        }
        return days.stream().filter(entry -> period.contains(entry.day())).toList();
    }

    private StockDay entry(GasDay day, Balance opening) {
        Optional<TerminalDay> row = sendOut.rowOf(day);
        long unloaded = row.map(TerminalDay::unloaded).orElse(0L);
        Optional<Long> deduction = unloaded == 0
                ? Optional.of(0L)
                : prices.find(day, PriceIndex.WZL, Area.E).map(row.orElseThrow()::deduction);
        Optional<Long> sent = sendOut.on(day);
        long fromTanks = loaded.getOrDefault(day, 0L);
        long inKind = handedOver.getOrDefault(day, 0L);
        Balance beforeFuel = sent.map(kwh -> opening.plus(unloaded - kwh - fromTanks + inKind))
                .orElse(Balance.UNKNOWN);
        Balance book = deduction.map(kwh -> beforeFuel.plus(-kwh)).orElseGet(() -> beforeFuel.withoutWzl(day));
        return new StockDay(
                day,
                row,
                deduction,
                sent,
                fromTanks,
                inKind,
                book,
                holdings.on(day, Service.EXTRA_STORAGE).movePointRight(3));
    }
}
