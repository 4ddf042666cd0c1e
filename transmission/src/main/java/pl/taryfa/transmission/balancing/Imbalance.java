package pl.taryfa.transmission.balancing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.text.Text;
import pl.taryfa.common.usage.DayBalance;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.MonthUse;

/**
 * A day's entries less its exits in an area, virtual points included (network code 18.3.6). The operator sells what a
 * shipper was short of at KCK, and buys what it left over at KCS.
 */
public final class Imbalance {

    public static final ChargeType SHORT = new ChargeType("imbalance", Stage.SECOND);
    public static final ChargeType LONG = new ChargeType("imbalance", Stage.PURCHASE);

    private static final Symbol ENTRIES = Symbol.of("E_we", "symbol.entries");
    private static final Symbol EXITS = Symbol.of("E_wy", "symbol.exits");
    private static final Symbol IMBALANCE = Symbol.of("DIN", "symbol.imbalance");

    private Imbalance() {}

    public static ContractCharges of(ContractMonth month) {
        return ContractCharges.of(Stream.of(Area.values())
                .flatMap(area -> balances(month.all(), month.contract(), area).stream()
                        .filter(balance -> balance.imbalance() != 0)
                        .map(balance -> line(balance, area, month)))
                .toList());
    }

    /** A contract's days in an area, of those that have allocations. */
    public static List<DayBalance> balances(MonthUse month, String contract, Area area) {
        Map<GasDay, DayBalance> days = new TreeMap<>();
        for (Allocation allocation : month.facts(BalancingFiles.ALLOCATIONS, contract)) {
            Point point = month.point(allocation.point());
            if (point.area() == area) {
                long in = point.group().isEntry() ? allocation.settled() : 0;
                days.merge(
                        allocation.day(),
                        new DayBalance(area.place(), allocation.day(), in, allocation.settled() - in),
                        DayBalance::plus);
            }
        }
        return List.copyOf(days.values());
    }

    private static Charge line(DayBalance balance, Area area, ContractMonth month) {
        GasDay day = balance.day();
        boolean isShort = balance.imbalance() < 0;
        Calculation imbalance = Calculation.of(ENTRIES, Unit.KWH.of(balance.entries()))
                .minus(Calculation.of(EXITS, Unit.KWH.of(balance.exits())))
                .as(IMBALANCE, Unit.KWH);
        Calculation value = isShort
                ? imbalance.absolute().times(month.price(PriceIndex.KCK, area, day))
                : imbalance.times(month.price(PriceIndex.KCS, area, day)).negated();
        return new Charge(
                new Subject(isShort ? SHORT : LONG, balance.area(), "", day.period()),
                month.tariffOn(day).cite(isShort ? Clause.IMBALANCE_SHORT : Clause.IMBALANCE_LONG),
                value.toAmount(
                        new Symbol(isShort ? "ORB_P" : "ORB_D", SHORT.label()),
                        List.of(Text.of(isShort ? "note.short" : "note.long"))),
                isShort ? Positions.GAS_SOLD : Positions.GAS_BOUGHT,
                Quantity.mwhOf(Math.abs(balance.imbalance())));
    }
}
