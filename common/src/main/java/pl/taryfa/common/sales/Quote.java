package pl.taryfa.common.sales;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Refusal;

/**
 * What some deals cost, month by month.
 *
 * @param unpriced the days that are left out of it, since no tariff prices them yet
 */
public record Quote(List<Charge> lines, List<GasPeriod> unpriced) {

    public record Month(GasMonth month, List<Charge> lines) {

        public Money net() {
            return Money.sum(lines, Charge::net);
        }
    }

    public static Quote of(List<Deal> deals) {
        return of(deals, GasPeriod.ALWAYS);
    }

    /** For the months that some days touch. */
    public static Quote of(List<Deal> deals, GasPeriod days) {
        List<Charge> lines = new ArrayList<>();
        SortedSet<GasDay> unpriced = new TreeSet<>();
        for (Deal deal : deals) {
            for (GasMonth month :
                    deal.period().overlap(days).map(GasPeriod::months).orElse(List.of())) {
                try {
                    lines.addAll(ContractCharges.of(deal.fees().apply(month)).charges());
                } catch (Refusal noTariff) {
                    unpriced.addAll(
                            deal.period().overlap(month.period()).orElseThrow().days());
                }
            }
        }
        return new Quote(List.copyOf(lines), GasPeriod.runs(unpriced));
    }

    public List<Month> months() {
        return lines.stream()
                .collect(groupingBy(
                        line -> line.subject().period().from().month().yearMonth(), TreeMap::new, toList()))
                .entrySet()
                .stream()
                .map(month -> new Month(new GasMonth(month.getKey()), month.getValue()))
                .toList();
    }

    public Money net() {
        return Money.sum(lines, Charge::net);
    }

    public boolean isComplete() {
        return unpriced.isEmpty();
    }
}
