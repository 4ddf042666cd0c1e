package pl.taryfa.transmission.balancing;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.prices.Price;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.usage.ContractMonth;

/** {@code SNF × EP} on a month's entries plus exits at physical points. A negative rate is paid to the shipper. */
public final class Neutrality {

    public static final ChargeType TYPE = new ChargeType("neutrality", Stage.SECOND);

    private Neutrality() {}

    public static ContractCharges of(ContractMonth month) {
        return ContractCharges.of(Stream.of(Area.values())
                .flatMap(area -> line(area, month).stream())
                .toList());
    }

    private static Optional<Charge> line(Area area, ContractMonth month) {
        List<Map.Entry<Price, Long>> gasByRate =
                List.copyOf(gasByRate(area, month).entrySet());
        if (gasByRate.isEmpty()) {
            return Optional.empty();
        }
        List<Calculation> terms = new ArrayList<>();
        for (Map.Entry<Price, Long> gas : gasByRate) {
            int index = terms.size();
            terms.add(gas.getKey()
                    .figure(Symbol.numberedName("SNF", index, gasByRate.size()))
                    .times(
                            Symbol.numbered("EP", index, gasByRate.size(), "symbol.gas-carried"),
                            Quantity.mwhOf(gas.getValue())));
        }
        GasPeriod days = month.month().period();
        return Optional.of(new Charge(
                new Subject(TYPE, area.place(), "", days),
                month.tariffOn(days.to()).cite(Clause.NEUTRALITY),
                Calculation.sum(terms).toAmount(new Symbol("ONB", TYPE.label()), List.of(Text.of("note.neutrality"))),
                Positions.NEUTRALITY,
                Quantity.mwhOf(gasByRate.stream().mapToLong(Map.Entry::getValue).sum())));
    }

    /** Each day's gas goes at that day's rate, should the rate change within the month. */
    private static Map<Price, Long> gasByRate(Area area, ContractMonth month) {
        Map<Price, Long> kwh = new TreeMap<>(comparing(price -> price.period().from()));
        for (Allocation allocation : month.facts(BalancingFiles.ALLOCATIONS)) {
            Point point = month.point(allocation.point());
            if (point.area() == area && point.isPhysical() && allocation.settled() > 0) {
                kwh.merge(month.prices().on(allocation.day(), PriceIndex.SNF, area), allocation.settled(), Long::sum);
            }
        }
        return kwh;
    }
}
