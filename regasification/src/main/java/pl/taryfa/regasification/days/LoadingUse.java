package pl.taryfa.regasification.days;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.orders.Holdings;
import pl.taryfa.regasification.orders.OrderBook;
import pl.taryfa.regasification.orders.Service;

/**
 * How much of a loading service a contract has used in a year, in MWh. The tariff has no charge for using more than was
 * ordered, so that is only pointed out.
 */
public record LoadingUse(Service service, BigDecimal ordered, BigDecimal loaded) {

    /** For each service ordered or used, from the start of the year to the end of a month. */
    public static List<LoadingUse> upTo(GasMonth month, FactRows rows, String contract) {
        GasPeriod year = GasPeriod.ofYear(month.yearMonth().getYear());
        var soFar = new GasPeriod(year.from(), month.period().to());
        Holdings holdings = new OrderBook(rows).of(contract).during(year);
        List<Loading> loadings = rows.of(contract, DayFiles.LOADINGS, soFar);
        return Stream.of(Service.values())
                .filter(Service::isLoading)
                .map(service -> new LoadingUse(service, holdings.inAll(service), loaded(loadings, service)))
                .filter(use -> use.ordered.signum() > 0 || use.loaded.signum() > 0)
                .toList();
    }

    public static ContractCharges warnings(ContractFacts facts) {
        Map<Service, String> references = facts.inMonth(DayFiles.LOADINGS).stream()
                .collect(groupingBy(Loading::service, mapping(Loading::code, joining(", "))));
        return ContractCharges.warnings(upTo(facts.month(), facts.rows(), facts.contract()).stream()
                .filter(use -> references.containsKey(use.service) && use.loaded.compareTo(use.ordered) > 0)
                .map(use -> Text.of(
                        "lng-loading.beyond-order", references.getOrDefault(use.service, ""), use.loaded, use.ordered))
                .toList());
    }

    private static BigDecimal loaded(List<Loading> loadings, Service service) {
        return Quantity.mwhOf(loadings.stream()
                        .filter(loading -> loading.service() == service)
                        .mapToLong(Loading::kwh)
                        .sum())
                .amount();
    }
}
