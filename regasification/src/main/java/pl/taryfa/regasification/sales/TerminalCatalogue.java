package pl.taryfa.regasification.sales;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.sales.Availability;
import pl.taryfa.common.sales.Catalogue;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Enquiry;
import pl.taryfa.common.sales.Goods;
import pl.taryfa.common.sales.Site;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.days.VariableFee;
import pl.taryfa.regasification.orders.Holdings;
import pl.taryfa.regasification.orders.Order;
import pl.taryfa.regasification.orders.OrderBook;
import pl.taryfa.regasification.orders.OrderFee;
import pl.taryfa.regasification.orders.OrderFiles;
import pl.taryfa.regasification.orders.Resale;
import pl.taryfa.regasification.orders.Service;
import pl.taryfa.regasification.tariff.Terminal;

/** Regasification and the additional services. */
public final class TerminalCatalogue implements Catalogue {

    private static final Column<BigDecimal> SEND_OUT = Column.optional("sendout_mwh", Format.POSITIVE);

    private final FactRows rows;
    private final TariffSchedule tariffs;
    private final OrderBook book;

    public TerminalCatalogue(FactRows rows, TariffSchedule tariffs) {
        this.rows = rows;
        this.tariffs = tariffs;
        this.book = new OrderBook(rows);
    }

    @Override
    public Optional<Deal> ask(Enquiry enquiry) {
        Service service = enquiry.choose(OrderFiles.ORDERS.layout(), OrderFiles.SERVICE, servicesFor(enquiry));
        GasPeriod days = enquiry.days();
        enquiry.drawsOn(TerminalCapacities.poolOf(service), days.times());
        Optional<BigDecimal> quantity = enquiry.amount(OrderFiles.QUANTITY, labelOfQuantity(service));
        Optional<BigDecimal> sendOut = enquiry.isPublic() && service == Service.REGASIFICATION
                ? enquiry.typed(SEND_OUT, Text.of("goods.send-out"))
                : Optional.empty();
        Optional<Order> order = quantity.map(
                given -> new Order(Deal.UNNUMBERED, enquiry.contract(), service, days, given, Optional.empty()));
        order.flatMap(asked -> OrderFiles.misfitOfTerm(asked, tariffs))
                .ifPresent(misfit -> enquiry.refuse(Columns.TO_DAY.name(), misfit));
        if (!enquiry.isPublic() && service != Service.REGASIFICATION) {
            book.of(enquiry.contract())
                    .firstDayWithoutRegasification(days)
                    .ifPresent(day -> enquiry.refuse(Columns.TO_DAY.name(), Text.of("lng-order.none-on", day)));
        }
        return order.filter(asked -> enquiry.isAnswered()).map(asked -> deal(asked, false, sendOut));
    }

    @Override
    public Deal deal(Layout layout, Map<String, String> cells) {
        Order order = layout.equals(OrderFiles.ORDERS.layout())
                ? OrderFiles.ORDERS.factOf(cells)
                : bought(OrderFiles.RESALES.factOf(cells));
        return deal(order, false, Optional.empty());
    }

    @Override
    public List<Deal> held() {
        return book.contracts().stream().flatMap(this::heldBy).toList();
    }

    @Override
    public Availability availability() {
        return TerminalCapacities.LIMIT.availability(rows);
    }

    @Override
    public List<Site> sites() {
        return List.of(new Site(
                Terminal.PLACE,
                Text.of("pool.terminal"),
                Stream.of(Service.values()).map(TerminalCapacities::poolOf).toList(),
                Optional.empty(),
                TerminalCapacities.FILE,
                new WrittenRow(),
                Site.suppliesOf(Terminal.PLACE, TerminalCapacities.FILE, rows)));
    }

    @Override
    public boolean canResell(Deal held) {
        return book.find(held.code())
                .filter(order -> order.contract().equals(held.contract()))
                .isPresent();
    }

    @Override
    public Optional<Deal> askResale(Deal held, Enquiry enquiry) {
        GasPeriod days = enquiry.daysWithin(held.period());
        return enquiry.amount(
                        OrderFiles.QUANTITY,
                        labelOfQuantity(book.find(held.code()).orElseThrow().service()))
                .filter(quantity -> enquiry.isAnswered())
                .map(quantity -> bought(new Resale(Deal.UNNUMBERED, held.code(), enquiry.contract(), days, quantity)))
                .map(order -> deal(order, false, Optional.empty()));
    }

    /** An additional service goes only with regasification. */
    private List<Service> servicesFor(Enquiry enquiry) {
        boolean regasifies = enquiry.isPublic()
                || book.of(enquiry.contract()).held().stream()
                        .anyMatch(order -> order.service() == Service.REGASIFICATION
                                && !enquiry.opening()
                                        .firstDay()
                                        .isAfter(order.period().to()));
        return regasifies ? List.of(Service.values()) : List.of(Service.REGASIFICATION);
    }

    private Order bought(Resale resale) {
        return book.find(resale.order())
                .orElseThrow(() -> new Refusal("resale.source-gone", resale.order()))
                .resold(resale);
    }

    private Stream<Deal> heldBy(String contract) {
        Holdings holdings = book.of(contract);
        return Stream.concat(
                holdings.held().stream().map(order -> deal(order, false, Optional.empty())),
                holdings.sold().stream().map(order -> deal(order, true, Optional.empty())));
    }

    /** What is sold stands with its seller, as a negative amount. */
    private Deal deal(Order order, boolean sold, Optional<BigDecimal> dailySendOut) {
        Service service = order.service();
        var size = new Goods.Size(
                OrderFiles.QUANTITY.name(),
                labelOfQuantity(service),
                service.unit().of(sold ? order.quantity().negate() : order.quantity()));
        var goods = new Goods(
                Terminal.PLACE,
                sold ? List.of(service.label(), Text.of("goods.resold")) : List.of(service.label()),
                List.of(size),
                service == Service.REGASIFICATION && dailySendOut.isEmpty()
                        ? List.of(Text.of("goods.variable-fee"))
                        : List.of());
        return new Deal(
                order.code(),
                sold ? order.boughtFrom().flatMap(book::find).orElseThrow().contract() : order.contract(),
                OrderFiles.written(order),
                goods,
                order.period().times(),
                TerminalCapacities.takes(order),
                month -> fees(order, sold, dailySendOut, month));
    }

    private List<Charge> fees(Order order, boolean sold, Optional<BigDecimal> dailySendOut, GasMonth month) {
        GasPeriod days = order.period().overlap(month.period()).orElseThrow();
        return Stream.concat(
                        OrderFee.lines(order, sold, days, tariffs),
                        dailySendOut.stream().flatMap(mwh -> VariableFee.expected(mwh, days, tariffs)))
                .toList();
    }

    private static Text labelOfQuantity(Service service) {
        return Text.of(
                service.isLoading() ? "goods.in-all" : "goods.each-day",
                service.unit().symbol());
    }
}
