package pl.taryfa.storage.capacity;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.storage.orders.Order;
import pl.taryfa.storage.orders.OrdersFile;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;
import pl.taryfa.storage.tariff.StorageTariff;

/** What one contract holds at one facility, day by day. A capacity is empty on a day when it has bundles and no tariff. */
public final class Holding {
    public static final Parameter REFERENCE_CALORIFIC_VALUE =
            Parameter.figure("reference-calorific-value", Unit.KWH_PER_M3).aboveZero();

    /** Whole kWh. */
    private static final int PLACES = 3;

    private final List<Order> orders;
    private final List<CalorificValue> calorificValues;
    private final TariffSchedule tariffs;

    public Holding(FactRows rows, String contract, Facility facility, TariffSchedule tariffs) {
        this.orders = rows.of(contract, OrdersFile.FILE).stream()
                .filter(order -> order.facility() == facility)
                .toList();
        this.calorificValues = rows.all(CalorificFile.FILE).stream()
                .filter(value -> value.facility() == facility)
                .toList();
        this.tariffs = tariffs;
    }

    public List<Order> ordersDuring(GasPeriod days) {
        return orders.stream().filter(order -> order.served().overlaps(days)).toList();
    }

    /** At the reference calorific value, on any basis. */
    public Optional<BigDecimal> ordered(Component capacity, GasDay day) {
        return sum(ordersDuring(day.period()), capacity, day);
    }

    public Optional<BigDecimal> firm(Component capacity, GasDay day) {
        return sum(ordersDuring(day.period()).stream().filter(Order::isFirm).toList(), capacity, day);
    }

    /** What was ordered × the calorific value / the reference one; empty with no calorific value (5.1.12, 7.1.6). */
    public Optional<BigDecimal> adjusted(Component capacity, GasDay day) {
        return tariffs.find(day)
                .flatMap(tariff -> calorificValue(capacity, day)
                        .flatMap(value -> ordered(capacity, day)
                                .map(ordered -> ordered.multiply(value)
                                        .divide(
                                                tariff.number(REFERENCE_CALORIFIC_VALUE),
                                                PLACES,
                                                RoundingMode.HALF_UP))));
    }

    public Optional<BigDecimal> calorificValue(Component capacity, GasDay day) {
        return calorificValues.stream()
                .filter(value -> value.period().contains(day))
                .findFirst()
                .flatMap(value -> value.governing(capacity));
    }

    private Optional<BigDecimal> sum(List<Order> held, Component capacity, GasDay day) {
        Optional<StorageTariff> tariff = tariffs.find(day).map(StorageTariff::new);
        return held.stream()
                .map(order -> order.capacity(capacity, tariff))
                .reduce(Optional.of(BigDecimal.ZERO), (sum, more) -> sum.flatMap(so -> more.map(so::add)));
    }
}
