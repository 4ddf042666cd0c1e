package pl.taryfa.storage.sales;

import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.sales.Block;
import pl.taryfa.common.sales.FirmLimit;
import pl.taryfa.common.sales.Supply;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.storage.orders.Order;
import pl.taryfa.storage.orders.OrdersFile;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;
import pl.taryfa.storage.tariff.Form;
import pl.taryfa.storage.tariff.StorageTariff;

/** The layout of storage-capacities.csv. A facility's volume, injection and withdrawal are each limited on their own. */
public final class FacilityCapacities {

    private static final Column<BigDecimal> VOLUME = Column.required("volume_mwh", Format.DECIMAL);
    private static final Column<BigDecimal> INJECTION = Column.required("injection_mwh_h", Format.DECIMAL);
    private static final Column<BigDecimal> WITHDRAWAL = Column.required("withdrawal_mwh_h", Format.DECIMAL);

    public static final FactFile<Supply> FILE = Supply.file(
            Layout.keyedByFirst(
                    2, "storage-capacities.csv", Facility.COLUMN, FROM_DAY, TO_DAY, VOLUME, INJECTION, WITHDRAWAL),
            FacilityCapacities::supply);

    private FacilityCapacities() {}

    public static FirmLimit<Order> limit(TariffSchedule tariffs) {
        return new FirmLimit<>(FILE, OrdersFile.FILE, order -> takes(order, tariffs));
    }

    /** What a bundle holds changes with the tariff. Days that have none yet go by the last one before them. */
    static List<Block> takes(Order order, TariffSchedule tariffs) {
        if (!order.isFirm()) {
            return List.of();
        }
        List<GasPeriod> parts =
                order.group().form() == Form.BUNDLE ? tariffs.cutAtChanges(order.served()) : List.of(order.served());
        return parts.stream()
                .flatMap(days -> takes(
                        order,
                        days,
                        tariffs.governing(days)
                                .or(() -> tariffs.governing(order.period()))
                                .map(StorageTariff::new)))
                .toList();
    }

    private static Stream<Block> takes(Order order, GasPeriod days, Optional<StorageTariff> tariff) {
        return Component.CAPACITIES.stream()
                .flatMap(capacity -> order
                        .capacity(capacity, tariff)
                        .filter(amount -> amount.signum() > 0)
                        .map(amount -> new Block(order.facility().poolOf(capacity), days.times(), amount))
                        .stream());
    }

    private static Supply supply(Row row) {
        Facility facility = row.get(Facility.COLUMN);
        return new Supply(
                facility.code(),
                Columns.days(row),
                Map.of(
                        facility.poolOf(Component.VOLUME),
                        row.get(VOLUME),
                        facility.poolOf(Component.INJECTION),
                        row.get(INJECTION),
                        facility.poolOf(Component.WITHDRAWAL),
                        row.get(WITHDRAWAL)));
    }
}
