package pl.taryfa.regasification.sales;

import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.sales.Block;
import pl.taryfa.common.sales.FirmLimit;
import pl.taryfa.common.sales.Pool;
import pl.taryfa.common.sales.Supply;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.orders.Order;
import pl.taryfa.regasification.orders.OrderFiles;
import pl.taryfa.regasification.orders.Service;
import pl.taryfa.regasification.tariff.Terminal;

/** The layout of lng-capacities.csv. Each service has a capacity of its own; a loading service's is for one month. */
public final class TerminalCapacities {

    private static final Column<BigDecimal> QUANTITY = Column.required("quantity", Format.DECIMAL);

    public static final FactFile<Supply> FILE = Supply.file(
            Layout.keyedByFirst(2, "lng-capacities.csv", OrderFiles.SERVICE, FROM_DAY, TO_DAY, QUANTITY),
            row -> new Supply(
                    Terminal.PLACE.code(),
                    Columns.days(row),
                    Map.of(poolOf(row.get(OrderFiles.SERVICE)), row.get(QUANTITY))));

    public static final FirmLimit<Order> LIMIT = new FirmLimit<>(FILE, OrderFiles.ORDERS, TerminalCapacities::takes);

    private TerminalCapacities() {}

    static Pool poolOf(Service service) {
        return new Pool(
                Terminal.PLACE.code(),
                service.isLoading() ? Text.of("pool." + service.code()) : service.label(),
                service.unit());
    }

    /** A resale takes nothing that was not sold already. */
    static List<Block> takes(Order order) {
        return order.boughtFrom().isPresent()
                ? List.of()
                : List.of(new Block(poolOf(order.service()), order.daysOfShare().times(), order.share()));
    }
}
