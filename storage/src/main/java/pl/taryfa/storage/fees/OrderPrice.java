package pl.taryfa.storage.fees;

import java.util.List;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffKey;
import pl.taryfa.common.text.Coded;
import pl.taryfa.storage.orders.Order;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.StorageTariff;
import pl.taryfa.storage.tariff.Term;

/**
 * What an order costs for some days of one month, under one tariff. Long and monthly terms count real hours, and a part
 * of a month its share of them (5.1, 6.1). Weekly and daily terms count nominal days, whatever the clock does (6.2-3).
 */
public record OrderPrice(Order order, StorageTariff tariff, GasPeriod days) {
    private static final Parameter NOMINAL_MONTH =
            Parameter.figure("nominal-month", Unit.NONE).aboveZero();
    private static final Parameter NOMINAL_DAY =
            Parameter.figure("nominal-day", Unit.HOUR).aboveZero();
    private static final Parameter WEEKLY_FACTOR = Parameter.table(
            "weekly-factor",
            Unit.NONE,
            Term.WEEKLY_LENGTHS.stream().map(OrderPrice::keyOf).toArray(Coded[]::new));
    private static final Parameter DAILY_FACTOR = Parameter.figure("daily-factor", Unit.NONE);
    public static final List<Parameter> PARAMETERS = List.of(NOMINAL_MONTH, NOMINAL_DAY, WEEKLY_FACTOR, DAILY_FACTOR);

    public Calculation total() {
        return withTermFactor(Calculation.sum(order.components().stream()
                .map(component -> base(component, component.symbol()))
                .toList()));
    }

    /** One component's part of it, with the amount ordered under a given symbol. */
    public Calculation of(Component component, String symbol) {
        return withTermFactor(base(component, symbol));
    }

    private Calculation base(Component component, String symbol) {
        Calculation rate = tariff.rate(component, order.group());
        if (order.term() != Term.LONG) {
            rate = rate.times(tariff.factor(component, month()));
        }
        Calculation fee = rate.times(
                Symbol.of(symbol, "symbol.storage-ordered." + component.code()),
                component.unit().of(order.amount(component)));
        return order.term().isByTheDay() ? forNominalDays(fee, component) : forRealHours(fee, component);
    }

    private Calculation forRealHours(Calculation fee, Component component) {
        Calculation hours = Calculation.of(Symbol.of("T", "symbol.storage-hours"), Unit.HOUR.of(days.hours()));
        if (component.isPaidByTheHour()) {
            return fee.times(hours);
        }
        return days.isWholeMonth()
                ? fee
                : fee.times(hours)
                        .dividedBy(Calculation.of(
                                Symbol.of("T_m", "symbol.hours-of-month"), Unit.HOUR.of(month().hours())));
    }

    private Calculation forNominalDays(Calculation fee, Component component) {
        Calculation count = Calculation.of(Symbol.of("d", "symbol.storage-days"), Unit.NONE.of(days.dayCount()));
        if (component.isPaidByTheHour()) {
            return fee.times(tariff.version().figure(Symbol.of("T_d", "parameter.nominal-day"), NOMINAL_DAY))
                    .times(count);
        }
        return fee.times(count)
                .dividedBy(tariff.version().figure(Symbol.of("d_m", "parameter.nominal-month"), NOMINAL_MONTH));
    }

    private Calculation withTermFactor(Calculation fee) {
        int length = order.period().dayCount();
        return switch (order.term()) {
            case LONG, MONTHLY -> fee;
            case WEEKLY ->
                fee.times(tariff.version()
                        .figure(
                                Symbol.of("k_" + length, "symbol.weekly-factor", length),
                                WEEKLY_FACTOR,
                                keyOf(length)));
            case DAILY -> fee.times(tariff.version().figure(Symbol.of("k_1", "parameter.daily-factor"), DAILY_FACTOR));
        };
    }

    private GasMonth month() {
        return days.from().month();
    }

    private static Coded keyOf(int weeklyLength) {
        return new TariffKey(Integer.toString(weeklyLength));
    }
}
