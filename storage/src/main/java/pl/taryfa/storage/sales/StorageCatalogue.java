package pl.taryfa.storage.sales;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.sales.Availability;
import pl.taryfa.common.sales.Catalogue;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Enquiry;
import pl.taryfa.common.sales.Goods;
import pl.taryfa.common.sales.Site;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.fees.StorageFee;
import pl.taryfa.storage.orders.Order;
import pl.taryfa.storage.orders.OrderForm;
import pl.taryfa.storage.orders.OrdersFile;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;

/** Storage services. The tariff provides for no resale. */
public record StorageCatalogue(FactRows rows, TariffSchedule tariffs) implements Catalogue {

    @Override
    public Optional<Deal> ask(Enquiry enquiry) {
        return new OrderForm(enquiry, tariffs).ask().map(this::deal);
    }

    @Override
    public Deal deal(Layout layout, Map<String, String> cells) {
        return deal(OrdersFile.FILE.factOf(cells));
    }

    @Override
    public List<Deal> held() {
        return rows.all(OrdersFile.FILE).stream().map(this::deal).toList();
    }

    @Override
    public Availability availability() {
        return FacilityCapacities.limit(tariffs).availability(rows);
    }

    @Override
    public List<Site> sites() {
        return Stream.of(Facility.values())
                .map(facility -> new Site(
                        facility.place(),
                        Text.of("pool.facility"),
                        Component.CAPACITIES.stream().map(facility::poolOf).toList(),
                        Optional.empty(),
                        FacilityCapacities.FILE,
                        new WrittenRow().with(Facility.COLUMN, facility),
                        Site.suppliesOf(facility.place(), FacilityCapacities.FILE, rows)))
                .toList();
    }

    private Deal deal(Order order) {
        List<Text> product = List.of(
                Text.of("sold-term." + order.term().code()),
                Text.of("sold-conditions." + order.group().basis().code()),
                Text.of("storage-form." + order.group().form().code()));
        List<Goods.Size> sizes = order.components().stream()
                .map(component -> Goods.Size.of(
                        OrdersFile.FILE.layout(),
                        OrdersFile.columnOf(component),
                        (component == Component.BUNDLE ? Unit.ITEM : component.unit()).of(order.amount(component))))
                .toList();
        return new Deal(
                order.code(),
                order.contract(),
                OrdersFile.written(order),
                new Goods(order.group().place(), product, sizes, List.of()),
                order.served().times(),
                FacilityCapacities.takes(order, tariffs),
                month -> StorageFee.lines(order, month, tariffs));
    }
}
