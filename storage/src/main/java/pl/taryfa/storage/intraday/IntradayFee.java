package pl.taryfa.storage.intraday;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.orders.OrdersFile;
import pl.taryfa.storage.tariff.Basis;
import pl.taryfa.storage.tariff.Clause;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;
import pl.taryfa.storage.tariff.Form;
import pl.taryfa.storage.tariff.Positions;
import pl.taryfa.storage.tariff.StorageTariff;
import pl.taryfa.storage.tariff.TariffGroup;

/** {@code S × W × 0.5 ×} the month's nominations above what was free, at the unbundled interruptible rate (6.4.1). */
public final class IntradayFee {
    public static final Parameter FACTOR = Parameter.figure("intraday-factor", Unit.NONE);

    private IntradayFee() {}

    public static ContractCharges of(ContractFacts facts) {
        return ContractCharges.joining(Stream.of(Facility.values())
                .map(facility -> at(facility, facts))
                .toList());
    }

    private static ContractCharges at(Facility facility, ContractFacts facts) {
        List<IntradayHour> hours = IntradayHour.of(facts, facility);
        if (hours.isEmpty()) {
            return ContractCharges.NONE;
        }
        List<Charge> lines = new ArrayList<>();
        for (TariffSchedule.Part part : facts.partsOf(facts.month().period())) {
            for (Component direction : Component.DIRECTIONS) {
                List<IntradayHour> billed = hours.stream()
                        .filter(hour -> hour.direction() == direction
                                && part.period().contains(hour.hour().day()))
                        .toList();
                lines.add(line(facility, direction, billed, part));
            }
        }
        boolean hasOrder = facts.inMonth(OrdersFile.FILE).stream().anyMatch(order -> order.facility() == facility);
        List<Text> warnings =
                hasOrder ? List.of() : List.of(Text.of("storage-nomination.no-order", facility.properName()));
        return new ContractCharges(lines, warnings, List.of(), Optional.empty());
    }

    private static Charge line(
            Facility facility, Component direction, List<IntradayHour> hours, TariffSchedule.Part part) {
        var tariff = new StorageTariff(part.version());
        var group = new TariffGroup(facility, Basis.INTERRUPTIBLE, Form.UNBUNDLED);
        var type = new ChargeType("intraday-" + direction.code(), Stage.SECOND);
        Calculation excess = Calculation.of(
                        Symbol.of("ΣN", "symbol.intraday-nominated"), sum(hours, IntradayHour::nominated))
                .minus(Calculation.of(Symbol.of("ΣL", "symbol.intraday-free"), sum(hours, IntradayHour::free)))
                .as(Symbol.of("Σ" + direction.symbol(), "symbol.intraday-excess"), Unit.MWH);
        Calculation fee = tariff.rate(direction, group)
                .times(tariff.factor(direction, part.period().from().month()))
                .times(part.version().figure(Symbol.of("k", "parameter.intraday-factor"), FACTOR))
                .times(excess);
        return new Charge(
                new Subject(type, group.place(), "", part.period()),
                tariff.cite(clauses(hours, part.period())),
                fee.toAmount(new Symbol("O_m", type.label()), notes(hours)),
                Positions.INTRADAY,
                sum(hours, IntradayHour::excess));
    }

    private static List<Clause> clauses(List<IntradayHour> hours, GasPeriod days) {
        List<Clause> clauses = new ArrayList<>(List.of(Clause.INTRADAY));
        if (!days.isWholeMonth()) {
            clauses.add(Clause.RATE_CHANGE);
        }
        if (hours.stream().anyMatch(IntradayHour::extended)) {
            clauses.add(Clause.CALORIFIC_EXTENSION);
        }
        return clauses;
    }

    private static List<Text> notes(List<IntradayHour> hours) {
        return hours.stream().collect(groupingBy(hour -> hour.hour().day(), TreeMap::new, toList())).entrySet().stream()
                .map(day -> Text.of(
                        "note.intraday-day",
                        day.getKey(),
                        sum(day.getValue(), IntradayHour::excess).amount().toPlainString(),
                        day.getValue().size()))
                .toList();
    }

    private static Quantity sum(List<IntradayHour> hours, Function<IntradayHour, BigDecimal> mwh) {
        return Unit.MWH.of(hours.stream().map(mwh).reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
