package pl.taryfa.regasification.fuel;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calculation.Apportionment;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.days.DayFiles;
import pl.taryfa.regasification.days.Loading;
import pl.taryfa.regasification.days.SendOut;
import pl.taryfa.regasification.days.TerminalDay;
import pl.taryfa.regasification.orders.OrderBook;

/** What the terminal really burnt in a regasification year (4.3.2), and each user's share of it by the LNG unloaded. */
public final class FuelYear {
    private final int year;
    private final FactRows rows;
    private final Optional<Tanks> tanks;
    private final List<TerminalDay> cargoes;
    private final long sentOut;
    private final long loaded;
    private final List<GasDay> gaps = new ArrayList<>();

    public FuelYear(int year, FactRows rows) {
        GasPeriod period = GasPeriod.ofYear(year);
        List<TerminalDay> days = rows.during(period, DayFiles.DAYS);
        this.year = year;
        this.rows = rows;
        this.tanks = rows.during(period, FuelFiles.TANKS).stream().findFirst();
        this.cargoes = days.stream().filter(day -> day.unloaded() > 0).toList();
        this.loaded = rows.during(period, DayFiles.LOADINGS).stream()
                .mapToLong(Loading::fromTanks)
                .sum();
        Set<String> contracts = new HashSet<>(new OrderBook(rows).contracts());
        days.forEach(day -> contracts.add(day.contract()));
        long sum = 0;
        for (String contract : contracts) {
            var sendOut = new SendOut(rows, contract);
            gaps.addAll(sendOut.gapsIn(period));
            sum += sendOut.knownIn(period);
        }
        this.sentOut = sum;
    }

    public int year() {
        return year;
    }

    /** The contracts that unloaded anything. */
    public List<String> users() {
        return cargoes.stream().map(TerminalDay::contract).distinct().sorted().toList();
    }

    public List<TerminalDay> cargoesOf(String contract) {
        return cargoes.stream()
                .filter(cargo -> cargo.contract().equals(contract))
                .toList();
    }

    public long unloadedBy(String contract) {
        return cargoesOf(contract).stream().mapToLong(TerminalDay::unloaded).sum();
    }

    public Optional<FactRow<FuelSettlement>> settlementOf(String contract) {
        return rows.standing(FuelFiles.SETTLEMENTS).stream()
                .filter(row ->
                        row.fact().year() == year && row.fact().contract().equals(contract))
                .findFirst();
    }

    public boolean hasTanks() {
        return tanks.isPresent();
    }

    /** Why the real use cannot be known yet. It names no contract, since any user may be shown it. */
    public Optional<Text> obstacle() {
        if (tanks.isEmpty()) {
            return Optional.of(Text.of("lng-fuel.no-tanks", year));
        }
        if (!gaps.isEmpty()) {
            return Optional.of(Text.of("lng-fuel.gaps", year, gaps.size(), Collections.min(gaps)));
        }
        return realUse() < 0 ? Optional.of(Text.of("lng-fuel.negative", year, -realUse())) : Optional.empty();
    }

    /** In kWh, once there is no obstacle. */
    public long realUse() {
        return unloaded()
                - sentOut
                - loaded
                - (tanks.orElseThrow().closing() - tanks.orElseThrow().opening());
    }

    public long shareOf(String contract) {
        return shares().shareOf(contract).longValueExact();
    }

    /** The same, with its working. */
    Calculation workingOf(String contract) {
        Calculation all = kwh("ΣQ_W", "symbol.unloaded-by-all", unloaded());
        Calculation realUse = all.minus(kwh("ΣQ_OSP", "symbol.sent-out-by-all", sentOut))
                .minus(kwh("ΣQ_Z", "symbol.loaded-by-all", loaded))
                .minus(kwh("Z_k", "symbol.tanks-closing", tanks.orElseThrow().closing())
                        .minus(kwh(
                                "Z_p",
                                "symbol.tanks-opening",
                                tanks.orElseThrow().opening())))
                .as(Symbol.of("ΣQ_F", "symbol.real-use"), Unit.KWH);
        Calculation exact = realUse.times(kwh("Q_W", "symbol.unloaded", unloadedBy(contract)))
                .dividedBy(all);
        return shares().working(contract, exact, "g").as(Symbol.of("Q_F", "symbol.fuel-used"), Unit.KWH);
    }

    static Calculation kwh(String symbol, String meaning, long kwh) {
        return Calculation.of(Symbol.of(symbol, meaning), Unit.KWH.of(kwh));
    }

    private long unloaded() {
        return cargoes.stream().mapToLong(TerminalDay::unloaded).sum();
    }

    private Apportionment shares() {
        return new Apportionment(
                Unit.KWH.of(realUse()),
                users().stream().collect(toMap(identity(), user -> BigDecimal.valueOf(unloadedBy(user)))));
    }
}
