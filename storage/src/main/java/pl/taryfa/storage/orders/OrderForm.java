package pl.taryfa.storage.orders;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Enquiry;
import pl.taryfa.common.sales.Opening;
import pl.taryfa.common.sales.Prompt;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.tariff.Basis;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;
import pl.taryfa.storage.tariff.Form;
import pl.taryfa.storage.tariff.StorageTariff;
import pl.taryfa.storage.tariff.TariffGroup;
import pl.taryfa.storage.tariff.Term;

/** The questions that lead to an order, with the choices of one tariff's offer (3.2, 3.3). */
public record OrderForm(Enquiry enquiry, TariffSchedule tariffs) {

    private static final Layout LAYOUT = OrdersFile.FILE.layout();

    public Optional<Order> ask() {
        Offer offer = offerFor(new GasPeriod(enquiry.opening().suggested(), GasPeriod.ALWAYS.to()));
        List<TariffGroup> sold = TariffGroup.all().stream()
                .filter(group -> !offer.termsOf(group).isEmpty())
                .toList();
        TariffGroup group = narrow(
                        narrow(
                                narrow(sold, Facility.COLUMN, TariffGroup::facility),
                                OrderColumns.BASIS,
                                TariffGroup::basis),
                        OrderColumns.FORM,
                        TariffGroup::form)
                .get(0);
        Term term = enquiry.choose(LAYOUT, OrderColumns.TERM, offer.termsOf(group));
        GasPeriod period = periodOf(term, group, new Periods(offer.tariff().version()));
        List<Component> capacities = group.form() == Form.UNBUNDLED ? List.of(capacity()) : Component.CAPACITIES;
        if (group.basis() == Basis.FIRM) {
            capacities.forEach(capacity -> enquiry.drawsOn(group.facility().poolOf(capacity), period.times()));
        }
        var order = new Order(
                Deal.UNNUMBERED, enquiry.contract(), group, term, period, period, amountsOf(group.form(), capacities));
        if (!enquiry.isAnswered()) {
            return Optional.empty();
        }
        List<Misfit> misfits = offerFor(period).misfits(order);
        misfits.forEach(misfit -> enquiry.refuse(promptFor(misfit), misfit.reason()));
        return Optional.of(order).filter(fitting -> misfits.isEmpty());
    }

    private Offer offerFor(GasPeriod days) {
        return new Offer(
                new StorageTariff(tariffs.governing(days).orElseThrow(() -> new Refusal("tariff.none", days.from()))));
    }

    private <T extends Coded> List<TariffGroup> narrow(
            List<TariffGroup> groups, Column<T> column, Function<TariffGroup, T> part) {
        T chosen = enquiry.choose(
                LAYOUT, column, groups.stream().map(part).distinct().toList());
        return groups.stream().filter(group -> part.apply(group).equals(chosen)).toList();
    }

    /** First its start, and then one of the ends that go with it. */
    private GasPeriod periodOf(Term term, TariffGroup group, Periods periods) {
        Opening opening = enquiry.opening();
        if (term == Term.DAILY && !enquiry.isPublic()) {
            // It is offered for the next gas day only (3.2).
            return enquiry.period(
                    "period",
                    Text.of("enquiry.period"),
                    Stream.of(opening.firstDay().period()));
        }
        List<GasDay> starts =
                term.isByTheDay() ? List.of(enquiry.day(Columns.GAS_DAY, opening.firstDay())) : opening.monthStarts();
        if (term == Term.DAILY) {
            return starts.get(0).period();
        }
        Map<GasDay, List<GasPeriod>> byStart = starts.stream()
                .flatMap(start -> periods.allowedAround(term, group, start.date()))
                .filter(period -> opening.admits(period.times()))
                .sorted(comparing(GasPeriod::to))
                .collect(groupingBy(GasPeriod::from, TreeMap::new, toList()));

        GasDay start = term.isByTheDay()
                ? starts.get(0)
                : enquiry.period(
                                "start",
                                Text.of("goods.first-day"),
                                byStart.keySet().stream().map(GasDay::period))
                        .from();
        return enquiry.period("period", Text.of("enquiry.period"), byStart.getOrDefault(start, List.of()).stream());
    }

    private Component capacity() {
        return enquiry.choose(
                "component",
                Text.of("goods.component"),
                Component.CAPACITIES,
                capacity -> new Prompt.Option(capacity.code(), Text.of("pool." + capacity.code())));
    }

    private Map<Component, BigDecimal> amountsOf(Form form, List<Component> capacities) {
        Map<Component, BigDecimal> amounts = new EnumMap<>(Component.class);
        if (form == Form.BUNDLE) {
            enquiry.amount(OrderColumns.BUNDLES, LAYOUT.labelOf(OrderColumns.BUNDLES))
                    .ifPresent(bundles -> amounts.put(Component.BUNDLE, BigDecimal.valueOf(bundles)));
            return amounts;
        }
        for (Component capacity : capacities) {
            Column<BigDecimal> column = OrderColumns.of(capacity);
            enquiry.amount(column, LAYOUT.labelOf(column)).ifPresent(amount -> amounts.put(capacity, amount));
        }
        return amounts;
    }

    /** The form asks for a period as a whole, so a misfit in either end is shown at the term. */
    private static String promptFor(Misfit misfit) {
        return (misfit.column().format().kind() == Format.Kind.DATE ? OrderColumns.TERM : misfit.column()).name();
    }
}
