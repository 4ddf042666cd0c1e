package pl.taryfa.storage.overviews;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.overview.Grid;
import pl.taryfa.common.overview.Part;
import pl.taryfa.common.overview.Plots;
import pl.taryfa.common.overview.Section;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.overview.Viewing;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.capacity.Holding;
import pl.taryfa.storage.intraday.IntradayHour;
import pl.taryfa.storage.orders.Order;
import pl.taryfa.storage.restrictions.Cause;
import pl.taryfa.storage.restrictions.RestrictionFiles;
import pl.taryfa.storage.restrictions.Shutdown;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;

/** A contract at each facility: its capacity over the year around a month, its orders, and that month's events. */
public final class CapacityOverview {
    private static final int MONTHS_BEFORE = 8;
    private static final int MONTHS_AFTER = 3;

    private final ContractFacts facts;
    private final Facility facility;
    private final Holding holding;
    private final GasPeriod year;

    private CapacityOverview(ContractFacts facts, Facility facility) {
        this.facts = facts;
        this.facility = facility;
        this.holding = new Holding(facts.rows(), facts.contract(), facility, facts.tariffs());
        this.year = GasPeriod.of(
                facts.month().plusMonths(-MONTHS_BEFORE).firstDate(),
                facts.month().plusMonths(MONTHS_AFTER).lastDate());
    }

    public static List<Section> of(FactRows rows, Viewing viewing) {
        var facts = new ContractFacts(viewing.contract(), viewing.month(), rows, viewing.tariffs(), viewing.prices());
        return Section.shown(
                Stream.of(Facility.values()).map(facility -> new CapacityOverview(facts, facility).section()));
    }

    private Section section() {
        List<Part> parts = new ArrayList<>();
        if (!holding.ordersDuring(year).isEmpty()) {
            parts.add(new Plots(
                    year, Component.CAPACITIES.stream().map(this::plot).toList()));
            parts.add(stretches());
            if (year.days().stream()
                    .anyMatch(day -> holding.ordered(Component.VOLUME, day).isEmpty())) {
                parts.add(new Part.Remark(Text.of("capacity.no-tariff"), false));
            }
            parts.add(orders());
            parts.add(shutdowns());
        }
        parts.add(restrictions());
        parts.add(intraday());
        return new Section(facility.label(), parts);
    }

    private Plots.Plot plot(Component capacity) {
        return new Plots.Plot(
                Text.of("capacity." + capacity.code()),
                capacity.unit(),
                List.of(
                        Plots.Series.of(
                                Plots.Style.AMOUNT,
                                "capacity.ordered",
                                year.days(),
                                day -> holding.ordered(capacity, day)),
                        Plots.Series.of(
                                Plots.Style.GUIDE, "capacity.firm", year.days(), day -> holding.firm(capacity, day)),
                        Plots.Series.of(
                                Plots.Style.CEILING,
                                "capacity.adjusted",
                                year.days(),
                                day -> holding.adjusted(capacity, day))));
    }

    /** A row for each run of days on which nothing changes. */
    private Grid stretches() {
        List<GasDay> held = year.days().stream()
                .filter(day -> !holding.ordersDuring(day.period()).isEmpty())
                .toList();
        Grid.Builder<GasPeriod> grid = Grid.of(
                        "capacity.over-time",
                        List.copyOf(GasPeriod.runs(held, this::figuresOn).keySet()))
                .column("column.from", days -> Value.of(days.from()))
                .column("column.to", days -> Value.of(days.to()));
        for (Component capacity : Component.CAPACITIES) {
            grid.column("capacity-ordered." + capacity.code(), days -> figure(holding.ordered(capacity, days.from())));
        }
        grid.column("column.injected_kwh_m3", days -> figure(holding.calorificValue(Component.INJECTION, days.from())))
                .column(
                        "column.withdrawn_kwh_m3",
                        days -> figure(holding.calorificValue(Component.WITHDRAWAL, days.from())));
        for (Component capacity : Component.CAPACITIES) {
            grid.column(
                    "capacity-adjusted." + capacity.code(), days -> figure(holding.adjusted(capacity, days.from())));
        }
        return grid.build();
    }

    private List<Optional<BigDecimal>> figuresOn(GasDay day) {
        return Component.CAPACITIES.stream()
                .flatMap(capacity -> Stream.of(
                        holding.ordered(capacity, day),
                        holding.calorificValue(capacity, day),
                        holding.adjusted(capacity, day)))
                .toList();
    }

    private Grid orders() {
        return Grid.of("capacity.orders", holding.ordersDuring(year))
                .column("column.order", order -> Value.plain(order.code()))
                .column("capacity.group", order -> Value.plain(order.group().code()))
                .column(
                        "column.term",
                        order -> Value.of(Text.of("storage-term." + order.term().code())))
                .column(
                        "column.storage-orders.basis",
                        order -> Value.of(
                                Text.of("storage-basis." + order.group().basis().code())))
                .column("column.from", order -> Value.of(order.served().from()))
                .column("column.to", order -> Value.of(order.period().to()))
                .column(
                        "column.ended",
                        order -> order.served().equals(order.period())
                                ? Value.NONE
                                : Value.of(order.served().to()))
                .column("column.bundles", order -> amount(order, Component.BUNDLE))
                .column("column.volume_mwh", order -> amount(order, Component.VOLUME))
                .column("column.injection_mwh_h", order -> amount(order, Component.INJECTION))
                .column("column.withdrawal_mwh_h", order -> amount(order, Component.WITHDRAWAL))
                .build();
    }

    private Grid shutdowns() {
        return Grid.of("file.storage-shutdowns", Shutdown.during(year, facility, facts.rows()))
                .column("column.from", shutdown -> Value.of(shutdown.period().from()))
                .column("column.to", shutdown -> Value.of(shutdown.period().to()))
                .column(
                        "column.season",
                        shutdown -> Value.of(
                                Text.of("shutdown-season." + shutdown.season().code())))
                .build();
    }

    private Grid restrictions() {
        return Grid.of(
                        "capacity.restrictions",
                        facts.inMonth(RestrictionFiles.RESTRICTIONS).stream()
                                .filter(restriction -> restriction.facility() == facility)
                                .toList())
                .column(
                        "column.from",
                        restriction -> Value.plain(restriction.time().from()))
                .column(
                        "column.to",
                        restriction -> Value.plain(restriction.time().to()))
                .column("column.cause", restriction -> Value.of(restriction.causeLabel()))
                .column("column.injection_cut_percent", restriction -> Value.of(restriction.injectionCut()))
                .column("column.withdrawal_cut_percent", restriction -> Value.of(restriction.withdrawalCut()))
                .column(
                        "capacity.claim",
                        restriction -> restriction.refusal().isPresent()
                                ? Value.of(Text.of("claim-outcome.refused"))
                                : restriction.cause() != Cause.OTHER
                                        ? Value.NONE
                                        : Value.of(Text.of(
                                                restriction.claimed()
                                                        ? "claim-outcome.upheld"
                                                        : "capacity.needs-claim")))
                .build();
    }

    private Grid intraday() {
        return Grid.of("capacity.intraday", IntradayHour.of(facts, facility))
                .column("column.gas_day", hour -> Value.of(hour.hour().day()))
                .column("column.hour", hour -> Value.of(hour.hour().number()))
                .column(
                        "capacity.direction",
                        hour -> Value.of(Text.of("capacity." + hour.direction().code())))
                .column("capacity.nominated", hour -> Value.of(hour.nominated()))
                .column("capacity.held", hour -> Value.of(hour.capacity()))
                .column("capacity.forecast", hour -> figure(hour.forecast()))
                .column("capacity.excess", hour -> Value.of(hour.excess()))
                .build();
    }

    private static Value amount(Order order, Component component) {
        return figure(Optional.ofNullable(order.amounts().get(component)));
    }

    private static Value figure(Optional<BigDecimal> number) {
        return Value.ifAny(number, Value::of);
    }
}
