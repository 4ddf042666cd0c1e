package pl.taryfa.regasification.orders;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.ORDER;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;

/** The layouts of lng-orders.csv and lng-resales.csv. */
public final class OrderFiles {
    public static final Parameter LONGEST_TERM = Parameter.count("longest-term-years", Unit.NONE);

    public static final Column<Service> SERVICE =
            Column.required("service", Format.oneOf(Service.class, "lng-service"));
    public static final Column<BigDecimal> QUANTITY = Column.required("quantity", Format.POSITIVE);
    private static final Column<String> RESALE = Column.required("resale", Format.CODE);

    public static final FactFile<Order> ORDERS = FactFile.of(
            Layout.of("lng-orders.csv", ORDER, CONTRACT, SERVICE, FROM_DAY, TO_DAY, QUANTITY),
            OrderFiles::order,
            Order::period);

    public static final FactFile<Resale> RESALES = FactFile.of(
            Layout.of("lng-resales.csv", RESALE, ORDER, CONTRACT, FROM_DAY, TO_DAY, QUANTITY),
            row -> new Resale(row.get(RESALE), row.get(ORDER), row.get(CONTRACT), Columns.days(row), row.get(QUANTITY)),
            Resale::period);

    private OrderFiles() {}

    public static void read(Batch batch, TariffSchedule tariffs) {
        batch.read(ORDERS, List.of(OrderFiles::checkYear));
        batch.read(RESALES, List.of());
        if (!batch.isSound()) {
            return;
        }
        var book = new OrderBook(batch.all());
        batch.refuse(RESALES, ORDER, book::misfitOf);
        batch.refuse(
                RESALES,
                CONTRACT,
                resale -> book.find(resale.code()).flatMap(book.of(resale.contract())::lacksRegasification));
        batch.refuse(ORDERS, SERVICE, order -> book.of(order.contract()).lacksRegasification(order));
        if (batch.isSound()) {
            checkStored(batch, book);
        }
        if (batch.isSound()) {
            batch.warn(ORDERS, TO_DAY, order -> book.of(order.contract()).outlastsRegasification(order));
            batch.warn(ORDERS, TO_DAY, order -> oddTerm(order, tariffs));
        }
    }

    /** An order's row or, if it was bought, that of its resale. */
    public static LaidOut written(Order order) {
        WrittenRow row = new WrittenRow()
                .with(CONTRACT, order.contract())
                .with(FROM_DAY, order.period().from())
                .with(TO_DAY, order.period().to())
                .with(QUANTITY, order.quantity());
        return order.boughtFrom()
                .map(source -> new LaidOut(
                        RESALES.layout(), row.with(RESALE, order.code()).with(ORDER, source)))
                .orElseGet(() -> new LaidOut(
                        ORDERS.layout(), row.with(ORDER, order.code()).with(SERVICE, order.service())));
    }

    /** Why a period is none that its service is offered for, if it is not. */
    public static Optional<Text> misfitOfTerm(Order order, TariffSchedule tariffs) {
        return order.service().isLoading() && !order.isWithinOneYear()
                ? Optional.of(pastYear(order.period().from()))
                : oddTerm(order, tariffs).map(odd -> new Text("lng-order.no-such-term", odd.args()));
    }

    /** Refuses each change under a stored resale or additional service that fitted and no longer does. */
    private static void checkStored(Batch batch, OrderBook after) {
        Set<String> broken = after.misfits();
        if (broken.isEmpty()) {
            return;
        }
        var before = new OrderBook(batch.known());
        broken.removeAll(before.misfits());
        for (Order order :
                broken.stream().flatMap(code -> before.find(code).stream()).toList()) {
            for (String code : before.groundOf(order)) {
                Text cause = Text.of("lng-order.rests-on", order.code(), order.contract(), order.period(), code);
                batch.refuseChange(ORDERS, code, cause);
                batch.refuseChange(RESALES, code, cause);
            }
        }
    }

    private static Text pastYear(GasDay first) {
        return Text.of(
                "lng-order.past-year", GasPeriod.ofYear(first.date().getYear()).to());
    }

    private static Order order(Row row) {
        return new Order(
                row.get(ORDER),
                row.get(CONTRACT),
                row.get(SERVICE),
                Columns.days(row),
                row.get(QUANTITY),
                Optional.empty());
    }

    private static void checkYear(Row row) {
        int year = row.get(FROM_DAY).date().getYear();
        if (row.get(SERVICE).isLoading() && row.get(TO_DAY).date().getYear() > year) {
            row.fault(TO_DAY, pastYear(row.get(FROM_DAY)));
        }
    }

    /** Both terms of 3.1.2 have the same rates, so one that is neither is billed all the same. */
    private static Optional<Text> oddTerm(Order order, TariffSchedule tariffs) {
        if (order.service() != Service.REGASIFICATION || order.isWithinOneYear()) {
            return Optional.empty();
        }
        LocalDate start = order.period().from().date();
        LocalDate end = order.period().to().date().plusDays(1);
        return tariffs.governing(order.period())
                .map(tariff -> tariff.count(LONGEST_TERM))
                .filter(years -> !end.isAfter(start.plusYears(1)) || end.isAfter(start.plusYears(years)))
                .map(years -> Text.of("lng-order.odd-term", years));
    }
}
