package pl.taryfa.regasification.stock;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Doubt;
import pl.taryfa.common.charge.LineDecision;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.rules.LineDecisions;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.tariff.Clause;
import pl.taryfa.regasification.tariff.Terminal;

/**
 * {@code S_NUR} × each day's stock above the programme's maximum and the extra storage ordered (6.4). Stock under the
 * minimum is pointed out and not charged. Days that may be the terminal's own doing are in doubt, and a clerk can
 * exclude them.
 */
public final class ExtendedStorage {
    public static final Parameter RATE = Parameter.figure("extended-storage-rate", Unit.ZLOTY_PER_MWH_PER_DAY);
    public static final ChargeType TYPE = new ChargeType("extended-storage", Stage.SECOND);

    public static final LineDecisions DECISIONS = new LineDecisions("lng-line-decisions.csv", TYPE);

    private ExtendedStorage() {}

    public static ContractCharges of(ContractFacts facts) {
        var ledger = new StockLedger(facts.rows(), facts.contract(), facts.prices());
        List<StockDay> days = ledger.of(facts.month().period());
        List<StockDay> above =
                days.stream().filter(day -> day.excess().isPresent()).toList();
        List<Doubt> doubts = above.isEmpty() ? List.of() : doubts(above, ledger, facts);
        List<Doubt> excluded = doubts.stream().filter(Doubt::isExcluded).toList();
        List<StockDay> charged = above.stream()
                .filter(day -> excluded.stream()
                        .noneMatch(doubt -> doubt.subject().period().contains(day.day())))
                .toList();
        List<Charge> lines = lines(charged, facts).stream()
                .map(line -> line.noting(excluded.stream().map(Doubt::exclusion).toList()))
                .toList();
        List<Text> warnings = new ArrayList<>(onDays(
                "lng-stock.below-zero",
                days.stream().filter(StockDay::isBelowZero).toList()));
        warnings.addAll(onDays(
                "lng-stock.under-minimum",
                days.stream().filter(StockDay::isUnderMinimum).toList()));
        return new ContractCharges(lines, warnings, unknownStock(days, facts.prices()), Optional.empty())
                .and(ContractCharges.joining(
                        doubts.stream().map(Doubt::asCharges).toList()));
    }

    private static List<Doubt> doubts(List<StockDay> above, StockLedger ledger, ContractFacts facts) {
        List<LineDecision> decisions = DECISIONS.of(facts.contract(), facts.month(), facts.rows());
        List<Doubt> doubts = new ArrayList<>();
        ForcedStock.runs(facts, ledger)
                .forEach((run, restriction) -> doubts.add(Doubt.of(
                        new Subject(TYPE, Terminal.PLACE, run.times().from().toString(), run),
                        Money.sum(
                                lines(
                                        above.stream()
                                                .filter(day -> run.contains(day.day()))
                                                .toList(),
                                        facts),
                                Charge::net),
                        Text.of("doubt.forced-stock", run, restriction.time()),
                        decisions)));
        return doubts;
    }

    private static List<Charge> lines(List<StockDay> above, ContractFacts facts) {
        return above.isEmpty()
                ? List.of()
                : facts.partsOf(facts.month().period()).stream()
                        .map(part -> line(above, part))
                        .toList();
    }

    private static Charge line(List<StockDay> above, TariffSchedule.Part part) {
        List<StockDay> days =
                above.stream().filter(day -> part.period().contains(day.day())).toList();
        Calculation excess = Calculation.of(Symbol.of("ΣZ", "symbol.stock-held"), sum(days, ExtendedStorage::stock))
                .minus(Calculation.of(
                        Symbol.of("ΣZ_max", "symbol.stock-programme"),
                        sum(days, day -> BigDecimal.valueOf(day.most().orElseThrow()))))
                .minus(Calculation.of(Symbol.of("ΣQ_PPSr", "symbol.stock-extra"), sum(days, StockDay::extraStorage)))
                .as(Symbol.of("ΣQ_NUR", "symbol.stock-excess"), Unit.MWH_DAY);
        Calculation fee = part.version()
                .figure(Symbol.of("S_NUR", "parameter.extended-storage-rate"), RATE)
                .times(excess);
        boolean split = !part.period().isWholeMonth();
        return new Charge(
                new Subject(TYPE, Terminal.PLACE, "", part.period()),
                Clause.cite(
                        part.version(),
                        split
                                ? List.of(Clause.EXTENDED_STORAGE, Clause.FIXED_RATE_CHANGE)
                                : List.of(Clause.EXTENDED_STORAGE)),
                fee.toAmount(
                        new Symbol("O_NUR", TYPE.label()),
                        days.stream().map(ExtendedStorage::note).toList()),
                Terminal.EXTENDED_STORAGE,
                sum(days, day -> day.excess().orElseThrow()));
    }

    private static Text note(StockDay day) {
        return Text.of(
                "note.stock-above",
                day.day(),
                day.excess().orElseThrow().movePointLeft(3).toPlainString());
    }

    private static BigDecimal stock(StockDay day) {
        return BigDecimal.valueOf(day.closing().kwh().orElseThrow());
    }

    private static Quantity sum(List<StockDay> days, Function<StockDay, BigDecimal> kwh) {
        return Unit.MWH_DAY.of(
                days.stream().map(kwh).reduce(BigDecimal.ZERO, BigDecimal::add).movePointLeft(3));
    }

    /** A message with the number of some days and the first of them, if there are any. */
    private static List<Text> onDays(String key, List<StockDay> days) {
        return days.isEmpty()
                ? List.of()
                : List.of(Text.of(key, days.size(), days.get(0).day()));
    }

    /** A day with a maximum needs a stock. If only a WZL is lacking for it, that stops the bill as any missing price does. */
    private static List<Text> unknownStock(List<StockDay> days, Prices prices) {
        List<StockDay> unknown = days.stream()
                .filter(day -> day.most().isPresent() && day.closing().kwh().isEmpty())
                .toList();
        unknown.forEach(day -> day.closing().lacksWzlOn().ifPresent(cargo -> prices.on(cargo, PriceIndex.WZL, Area.E)));
        return onDays("lng-stock.unknown", unknown);
    }
}
