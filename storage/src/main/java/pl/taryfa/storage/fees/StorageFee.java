package pl.taryfa.storage.fees;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Position;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.orders.Offer;
import pl.taryfa.storage.orders.Order;
import pl.taryfa.storage.orders.OrdersFile;
import pl.taryfa.storage.tariff.Clause;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Positions;
import pl.taryfa.storage.tariff.StorageTariff;
import pl.taryfa.storage.tariff.Term;

/** An order's lines: one for its days in the month or, if it is weekly, for each block of seven; split where the tariff changes. */
public final class StorageFee {
    private static final ChargeType TYPE = new ChargeType("storage", Stage.BASIC);

    private StorageFee() {}

    public static ContractCharges of(ContractFacts facts) {
        return facts.each(
                OrdersFile.FILE,
                order -> ContractCharges.of(lines(order, facts.month(), facts.tariffs()))
                        .and(misfit(order, facts.tariffs())));
    }

    public static List<Charge> lines(Order order, GasMonth month, TariffSchedule tariffs) {
        return blocks(order)
                .flatMap(block -> block.overlap(month.period()).stream())
                .flatMap(days -> tariffs.split(days).stream().map(part -> line(order, days, part)))
                .toList();
    }

    private static Stream<GasPeriod> blocks(Order order) {
        if (order.term() != Term.WEEKLY) {
            return Stream.of(order.served());
        }
        return Stream.iterate(order.period().from(), order.period()::contains, day -> day.plusDays(Term.DAYS_OF_WEEK))
                .flatMap(first ->
                        new GasPeriod(first, first.plusDays(Term.DAYS_OF_WEEK - 1)).overlap(order.period()).stream());
    }

    private static Charge line(Order order, GasPeriod billed, TariffSchedule.Part part) {
        var tariff = new StorageTariff(part.version());
        List<Text> notes = new ArrayList<>(
                List.of(Text.of("note.storage-term." + order.term().code(), order.period())));
        if (!order.served().equals(order.period())) {
            notes.add(Text.of("note.storage-ended", order.served().to()));
        }
        return new Charge(
                new Subject(TYPE, order.group().place(), order.code(), part.period()),
                tariff.cite(clauses(order, billed, part.period())),
                new OrderPrice(order, tariff, part.period()).total().toAmount(new Symbol("O_m", TYPE.label()), notes),
                position(order),
                quantity(order, tariff, part.period()));
    }

    /** Volume × days or, for an order that has none, capacity × hours. */
    private static Quantity quantity(Order order, StorageTariff tariff, GasPeriod days) {
        BigDecimal volume =
                order.capacity(Component.VOLUME, Optional.of(tariff)).orElseThrow();
        BigDecimal flow = order.amount(Component.INJECTION).add(order.amount(Component.WITHDRAWAL));
        return volume.signum() > 0
                ? Unit.MWH_DAY.of(volume.multiply(BigDecimal.valueOf(days.dayCount())))
                : Unit.MWH.of(flow.multiply(BigDecimal.valueOf(days.hours())));
    }

    private static List<Clause> clauses(Order order, GasPeriod billed, GasPeriod part) {
        List<Clause> clauses = new ArrayList<>();
        clauses.add(
                switch (order.group().form()) {
                    case BUNDLE -> Clause.BUNDLE_FEE;
                    case FLEXIBLE -> Clause.FLEXIBLE_FEE;
                    case UNBUNDLED -> Clause.UNBUNDLED_FEE;
                });
        clauses.addAll(
                switch (order.term()) {
                    case LONG -> List.of();
                    case MONTHLY -> List.of(Clause.MONTHLY);
                    case WEEKLY ->
                        order.period().dayCount() > Term.DAYS_OF_WEEK
                                ? List.of(Clause.WEEKLY, Clause.WEEKLY_BLOCKS)
                                : List.of(Clause.WEEKLY);
                    case DAILY -> List.of(Clause.DAILY);
                });
        if (!order.term().isByTheDay() && !billed.isWholeMonth()) {
            clauses.add(Clause.PART_OF_MONTH);
        }
        if (!part.equals(billed)) {
            clauses.add(Clause.RATE_CHANGE);
        }
        return clauses;
    }

    private static Position position(Order order) {
        return switch (order.group().form()) {
            case BUNDLE -> Positions.BUNDLES;
            case FLEXIBLE -> Positions.FLEXIBLE;
            case UNBUNDLED ->
                order.amounts().containsKey(Component.VOLUME) ? Positions.UNBUNDLED_VOLUME : Positions.UNBUNDLED_FLOW;
        };
    }

    /** An order is checked when it is saved, but its tariff can be added or replaced after that. */
    private static ContractCharges misfit(Order order, TariffSchedule tariffs) {
        return ContractCharges.warnings(tariffs.during(order.period()).stream()
                .limit(1)
                .filter(first -> !new Offer(new StorageTariff(first)).fits(order))
                .map(first -> Text.of("storage-offer.no-longer-fits", order.code(), first.name()))
                .toList());
    }
}
