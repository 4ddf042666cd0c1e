package pl.taryfa.regasification.orders;

import static java.util.Comparator.naturalOrder;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.text.Text;

/**
 * All that one contract has ordered or bought, and all that it has resold.
 *
 * @param sold each as its buyer holds it
 */
public record Holdings(List<Order> held, List<Order> sold) {

    /** How much of a service it has on a day, in that service's unit. */
    public BigDecimal on(GasDay day, Service service) {
        return during(day.period()).inAll(service);
    }

    /** The same, summed over all these orders. */
    public BigDecimal inAll(Service service) {
        return total(held, service).subtract(total(sold, service));
    }

    public boolean regasifiesOn(GasDay day) {
        return on(day, Service.REGASIFICATION).signum() > 0;
    }

    /** The day on which it first had regasification. */
    public Optional<GasDay> firstDay() {
        return regasification().map(GasPeriod::from).min(naturalOrder());
    }

    public Holdings during(GasPeriod days) {
        Predicate<Order> touches = order -> order.period().overlaps(days);
        return new Holdings(
                held.stream().filter(touches).toList(),
                sold.stream().filter(touches).toList());
    }

    /** An additional service is no service on its own (2.13 and others), so it cannot do without regasification. */
    Optional<Text> lacksRegasification(Order order) {
        return regasification().anyMatch(order.period()::overlaps)
                ? Optional.empty()
                : Optional.of(
                        Text.of("lng-order.needs-regasification", order.code(), order.contract(), order.period()));
    }

    Optional<Text> outlastsRegasification(Order order) {
        return firstDayWithoutRegasification(order.period())
                .map(day -> Text.of("lng-order.outlasts-regasification", order.code(), day));
    }

    public Optional<GasDay> firstDayWithoutRegasification(GasPeriod days) {
        List<GasPeriod> periods = regasification().toList();
        return days.days().stream()
                .filter(day -> periods.stream().noneMatch(period -> period.contains(day)))
                .findFirst();
    }

    private Stream<GasPeriod> regasification() {
        return held.stream()
                .filter(order -> order.service() == Service.REGASIFICATION)
                .map(Order::period);
    }

    private static BigDecimal total(List<Order> orders, Service service) {
        return orders.stream()
                .filter(order -> order.service() == service)
                .map(Order::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
