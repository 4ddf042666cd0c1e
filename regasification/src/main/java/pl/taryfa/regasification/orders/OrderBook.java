package pl.taryfa.regasification.orders;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** All orders and resales, and who holds what as a result. */
public final class OrderBook {
    private final Map<String, Order> orders = new TreeMap<>();
    private final List<Resale> resales;

    /** What each resale gave its buyer. One whose source is missing gave nothing. */
    private final Map<String, Order> bought = new TreeMap<>();

    public OrderBook(FactRows rows) {
        rows.all(OrderFiles.ORDERS).forEach(order -> orders.put(order.code(), order));
        resales = rows.all(OrderFiles.RESALES);
        int before;
        do {
            before = bought.size();
            resales.forEach(this::resolve);
        } while (bought.size() > before);
    }

    public Holdings of(String contract) {
        List<Order> held =
                all().filter(order -> order.contract().equals(contract)).toList();
        return new Holdings(
                held, held.stream().flatMap(order -> soldFrom(order).stream()).toList());
    }

    public List<String> contracts() {
        return all().map(Order::contract).distinct().toList();
    }

    /** Throws a {@link Refusal} if something that a contract has on some days no longer fits what it rests on. */
    public void requireSound(String contract, GasPeriod days) {
        Holdings holdings = of(contract);
        Stream<Text> ofResales = resales.stream()
                .filter(resale -> resale.period().overlaps(days) && concerns(resale, contract))
                .flatMap(resale -> misfitOf(resale).stream());
        Stream<Text> ofOrders =
                holdings.during(days).held().stream().flatMap(order -> holdings.lacksRegasification(order).stream());
        Stream.concat(ofResales, ofOrders).findFirst().ifPresent(misfit -> {
            throw new Refusal(misfit);
        });
    }

    public Optional<Order> find(String code) {
        return Optional.ofNullable(orders.getOrDefault(code, bought.get(code)));
    }

    /** The codes of the resales and additional services that do not fit what they rest on. */
    Set<String> misfits() {
        return Stream.concat(
                        resales.stream()
                                .filter(resale -> misfitOf(resale).isPresent())
                                .map(Resale::code),
                        contracts().stream()
                                .map(this::of)
                                .flatMap(holdings -> holdings.held().stream()
                                        .filter(order -> holdings.lacksRegasification(order)
                                                .isPresent())
                                        .map(Order::code)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The codes of an order, of all that it was bought from and, for an additional service, of its regasification. */
    List<String> groundOf(Order order) {
        Stream<Order> regasification = of(order.contract()).during(order.period()).held().stream()
                .filter(held -> held.service() == Service.REGASIFICATION && order.service() != Service.REGASIFICATION);
        return Stream.concat(Stream.of(order), regasification)
                .flatMap(this::withSources)
                .map(Order::code)
                .distinct()
                .toList();
    }

    private Stream<Order> withSources(Order order) {
        return Stream.concat(
                Stream.of(order),
                order.boughtFrom().flatMap(this::find).stream().flatMap(this::withSources));
    }

    Optional<Text> misfitOf(Resale resale) {
        if (orders.containsKey(resale.code())) {
            return Optional.of(Text.of("lng-resale.code-taken", resale.code()));
        }
        Optional<Order> source =
                find(resale.order()).filter(order -> order.period().contains(resale.period()));
        if (source.isEmpty()) {
            return Optional.of(Text.of("lng-resale.no-source", resale.code(), resale.order(), resale.period()));
        }
        if (source.get().contract().equals(resale.contract())) {
            return Optional.of(Text.of("lng-resale.to-itself", resale.code(), resale.order()));
        }
        return oversold(source.get(), requireNonNull(bought.get(resale.code())));
    }

    /** A loading service is paid for month by month, used or not (5.4), so a month can resell no more than its own part. */
    private Optional<Text> oversold(Order source, Order sale) {
        List<Order> sales = soldFrom(source);
        BigDecimal most = sales.stream()
                .flatMap(other -> other.daysOfShare().overlap(sale.daysOfShare()).stream())
                .map(days -> sales.stream()
                        .filter(other -> other.daysOfShare().contains(days.from()))
                        .map(Order::share)
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        if (most.compareTo(source.share()) <= 0) {
            return Optional.empty();
        }
        String key = source.service().isLoading() ? "lng-resale.more-than-monthly" : "lng-resale.more-than-held";
        return Optional.of(Text.of(
                key,
                source.code(),
                source.share().toPlainString(),
                most.toPlainString(),
                source.service().unit().symbol()));
    }

    private void resolve(Resale resale) {
        find(resale.order()).ifPresent(source -> bought.putIfAbsent(resale.code(), source.resold(resale)));
    }

    private boolean concerns(Resale resale, String contract) {
        return resale.contract().equals(contract)
                || find(resale.order())
                        .filter(source -> source.contract().equals(contract))
                        .isPresent();
    }

    private List<Order> soldFrom(Order source) {
        return bought.values().stream()
                .filter(order -> order.boughtFrom().equals(Optional.of(source.code())))
                .toList();
    }

    private Stream<Order> all() {
        return Stream.concat(orders.values().stream(), bought.values().stream());
    }
}
