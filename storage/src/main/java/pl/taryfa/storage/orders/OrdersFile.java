package pl.taryfa.storage.orders;

import static pl.taryfa.common.facts.Columns.CANCELLED;
import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.ORDER;
import static pl.taryfa.common.facts.Columns.TO_DAY;
import static pl.taryfa.storage.orders.OrderColumns.BASIS;
import static pl.taryfa.storage.orders.OrderColumns.BUNDLES;
import static pl.taryfa.storage.orders.OrderColumns.ENDED;
import static pl.taryfa.storage.orders.OrderColumns.FORM;
import static pl.taryfa.storage.orders.OrderColumns.INJECTION;
import static pl.taryfa.storage.orders.OrderColumns.TERM;
import static pl.taryfa.storage.orders.OrderColumns.VOLUME;
import static pl.taryfa.storage.orders.OrderColumns.WITHDRAWAL;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.storage.tariff.Basis;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;
import pl.taryfa.storage.tariff.Form;
import pl.taryfa.storage.tariff.StorageTariff;
import pl.taryfa.storage.tariff.TariffGroup;

/** The layout of storage-orders.csv. */
public final class OrdersFile {
    public static final FactFile<Order> FILE = FactFile.of(
            Layout.of(
                    "storage-orders.csv",
                    ORDER,
                    CONTRACT,
                    Facility.COLUMN,
                    TERM,
                    BASIS,
                    FORM,
                    FROM_DAY,
                    TO_DAY,
                    BUNDLES,
                    VOLUME,
                    INJECTION,
                    WITHDRAWAL,
                    ENDED),
            OrdersFile::order,
            Order::period);

    private OrdersFile() {}

    public static void read(Batch batch, TariffSchedule tariffs) {
        batch.read(
                FILE,
                List.of(
                        OrdersFile::checkGroup,
                        OrdersFile::checkAmounts,
                        OrdersFile::checkEnd,
                        row -> checkOffer(row, tariffs)));
    }

    public static LaidOut written(Order order) {
        WrittenRow row = new WrittenRow()
                .with(ORDER, order.code())
                .with(CONTRACT, order.contract())
                .with(Facility.COLUMN, order.facility())
                .with(TERM, order.term())
                .with(BASIS, order.group().basis())
                .with(FORM, order.group().form())
                .with(FROM_DAY, order.period().from())
                .with(TO_DAY, order.period().to())
                .with(
                        ENDED,
                        Optional.of(order.served().to()).filter(order.period().to()::isAfter));
        order.amounts().forEach((component, amount) -> {
            if (component == Component.BUNDLE) {
                row.with(BUNDLES, amount.longValueExact());
            } else {
                row.with(OrderColumns.of(component), amount);
            }
        });
        return new LaidOut(FILE.layout(), row);
    }

    /** The column that holds the amount of a component. */
    public static Column<?> columnOf(Component component) {
        return component == Component.BUNDLE ? BUNDLES : OrderColumns.of(component);
    }

    private static Order order(Row row) {
        Map<Component, BigDecimal> amounts = new EnumMap<>(Component.class);
        row.find(BUNDLES).ifPresent(bundles -> amounts.put(Component.BUNDLE, BigDecimal.valueOf(bundles)));
        Component.CAPACITIES.forEach(
                capacity -> row.find(OrderColumns.of(capacity)).ifPresent(amount -> amounts.put(capacity, amount)));
        GasPeriod period = Columns.days(row);
        var served = new GasPeriod(
                period.from(), row.find(ENDED).filter(period::contains).orElse(period.to()));
        var group = new TariffGroup(row.get(Facility.COLUMN), row.get(BASIS), row.get(FORM));
        return new Order(row.get(ORDER), row.get(CONTRACT), group, row.get(TERM), period, served, Map.copyOf(amounts));
    }

    private static void checkGroup(Row row) {
        Basis basis = row.get(BASIS);
        if (!new TariffGroup(row.get(Facility.COLUMN), basis, Form.BUNDLE).exists()) {
            row.fault(BASIS, "storage-offer.no-reverse-here");
        }
        if (!new TariffGroup(Facility.SANOK, basis, row.get(FORM)).exists()) {
            row.fault(FORM, "storage-offer.no-reverse-unbundled");
        }
    }

    private static void checkAmounts(Row row) {
        Form form = row.get(FORM);
        List<Column<BigDecimal>> capacities = List.of(VOLUME, INJECTION, WITHDRAWAL);
        row.expect(BUNDLES, form == Form.BUNDLE, FORM);
        if (row.find(BUNDLES).equals(Optional.of(0L))) {
            row.fault(BUNDLES, "cell.zero");
        }
        if (form != Form.UNBUNDLED) {
            capacities.forEach(column -> row.expect(column, form == Form.FLEXIBLE, FORM));
            return;
        }
        Columns.checkAny(row, capacities);
        capacities.stream()
                .filter(column -> row.find(column).isPresent())
                .skip(1)
                .forEach(column -> row.fault(column, "storage-offer.only-one"));
    }

    /** Only the terms that are billed by the month can be served in part (5.1.10). */
    private static void checkEnd(Row row) {
        row.allow(ENDED, !row.get(TERM).isByTheDay(), TERM);
        Columns.checkOrder(row, FROM_DAY, ENDED);
        row.find(ENDED)
                .filter(day -> day.isAfter(row.get(TO_DAY)))
                .ifPresent(day -> row.fault(ENDED, "storage-offer.ended-later", row.get(TO_DAY)));
    }

    /**
     * An order must fit the first tariff that it runs under or, if none is loaded yet, the last one before it. That a
     * later one offers less is only pointed out.
     */
    private static void checkOffer(Row row, TariffSchedule tariffs) {
        if (row.says(CANCELLED) || row.get(FROM_DAY).isAfter(row.get(TO_DAY))) {
            return;
        }
        Order order = order(row);
        List<TariffVersion> during = tariffs.during(order.period());
        List<TariffVersion> versions = during.isEmpty()
                ? tariffs.lastBefore(order.period().from()).stream().toList()
                : during;
        try {
            versions.stream()
                    .limit(1)
                    .flatMap(version -> misfits(order, version))
                    .forEach(misfit -> row.fault(misfit.column(), misfit.reason()));
            if (row.isSound()) {
                versions.stream()
                        .skip(1)
                        .flatMap(version -> misfits(order, version))
                        .forEach(misfit -> row.warn(misfit.column(), misfit.reason()));
            }
        } catch (Refusal incompleteTariff) {
            row.fault(ORDER, incompleteTariff.reason());
        }
    }

    private static Stream<Misfit> misfits(Order order, TariffVersion version) {
        return new Offer(new StorageTariff(version)).misfits(order).stream();
    }
}
