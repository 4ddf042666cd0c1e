package pl.taryfa.storage.restrictions;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Doubt;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.rules.LineDecisions;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.capacity.Holding;
import pl.taryfa.storage.fees.OrderPrice;
import pl.taryfa.storage.orders.Order;
import pl.taryfa.storage.tariff.Clause;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Positions;
import pl.taryfa.storage.tariff.StorageTariff;

/**
 * For each restricted hour, that hour's share of what the firm orders pay for the capacity × the cut (7.1.1-3). Of a
 * bundle's fee, a set part counts as paid for each direction. An hour's share is of the month for long and monthly terms,
 * and of the gas day otherwise. The part for a direction that was out of season is in doubt, since nothing may really
 * have been cut (7.1.7).
 */
public final class RestrictionCredit {
    public static final Parameter BUNDLE_SHARE =
            Parameter.table("bundle-credit-share", Unit.PERCENT, Component.INJECTION, Component.WITHDRAWAL);

    public static final ChargeType TYPE = new ChargeType("restriction-credit", Stage.SECOND);

    public static final LineDecisions DECISIONS = new LineDecisions("storage-line-decisions.csv", TYPE);

    /**
     * The minutes for which one component of an order was cut.
     *
     * @param directions those that were cut, of which a bundle can have both
     * @param paidFor the month, or one of the gas days, whose fee those minutes are a share of
     */
    private record Loss(Order order, Component component, List<Component> directions, GasPeriod paidFor, long minutes) {

        Loss plus(Loss more) {
            return new Loss(order, component, directions, paidFor, minutes + more.minutes);
        }
    }

    private final Restriction restriction;
    private final StorageTariff tariff;
    private final GasPeriod days;
    private final List<Shutdown> shutdowns;
    private final BiPredicate<Component, GasDay> counts;
    private final List<Loss> losses;

    private RestrictionCredit(
            Restriction restriction,
            List<Order> orders,
            BiPredicate<Component, GasDay> counts,
            FactRows rows,
            TariffSchedule.Part part) {
        this.restriction = restriction;
        this.tariff = new StorageTariff(part.version());
        this.days = part.period();
        this.shutdowns = Shutdown.during(days, restriction.facility(), rows);
        this.counts = counts;
        this.losses = orders.stream()
                .filter(Order::isFirm)
                .flatMap(order -> order.components().stream().flatMap(component -> losses(order, component)))
                .toList();
    }

    public static ContractCharges of(ContractFacts facts) {
        return of(facts, order -> true);
    }

    /** Only the part of the credits that falls on the fees of some orders. */
    public static ContractCharges of(ContractFacts facts, Predicate<Order> credited) {
        return facts.each(RestrictionFiles.RESTRICTIONS, restriction -> of(restriction, credited, facts));
    }

    private static ContractCharges of(Restriction restriction, Predicate<Order> credited, ContractFacts facts) {
        List<Order> orders = new Holding(facts.rows(), facts.contract(), restriction.facility(), facts.tariffs())
                .ordersDuring(restriction.time().days());
        if (orders.isEmpty()) {
            return ContractCharges.warning(about("storage-restriction.touches-nothing", restriction));
        }
        if (restriction.refusal().isPresent()) {
            return ContractCharges.warningOf(Withheld.refused(
                    subjectOf(restriction, facts.daysOf(restriction.time().days())),
                    Text.of(
                            "storage-restriction.refused",
                            restriction.facility().properName(),
                            restriction.time(),
                            restriction.refusal().get())));
        }
        return switch (restriction.cause()) {
            case WORKS, FAILURE -> creditUnlessExcluded(restriction, orders, credited, facts);
            case OTHER -> {
                ContractCharges credit = creditUnlessExcluded(restriction, orders, credited, facts);
                yield restriction.claimed() ? credit : toBeClaimed(restriction, credit, facts);
            }
            case SHUTDOWN, CUSTOMER, LAW, TRANSMISSION -> ContractCharges.NONE;
        };
    }

    private static ContractCharges creditUnlessExcluded(
            Restriction restriction, List<Order> orders, Predicate<Order> credited, ContractFacts facts) {
        BiPredicate<Component, GasDay> always = (direction, day) -> true;
        BiPredicate<Component, GasDay> inSeason = Seasons.of(restriction.facility(), facts.rows())::mayBeInSeason;
        Doubt doubt = Doubt.of(
                subjectOf(restriction, facts.daysOf(restriction.time().days())),
                Money.sum(credit(restriction, orders, always, facts).charges(), Charge::net)
                        .minus(Money.sum(
                                credit(restriction, orders, inSeason, facts).charges(), Charge::net)),
                about("doubt.out-of-season", restriction),
                DECISIONS.of(facts.contract(), facts.month(), facts.rows()));
        List<Order> some = orders.stream().filter(credited).toList();
        if (doubt.amount().isZero()) {
            return credit(restriction, some, always, facts);
        }
        if (!doubt.isExcluded()) {
            return credit(restriction, some, always, facts).and(doubt.asCharges());
        }
        List<Charge> rest = credit(restriction, some, inSeason, facts).charges().stream()
                .map(line -> line.noting(doubt.exclusion()))
                .toList();
        return doubt.asCharges()
                .and(
                        rest.isEmpty()
                                ? ContractCharges.withholding(Withheld.refused(doubt.subject(), doubt.exclusion()))
                                : ContractCharges.of(rest));
    }

    private static ContractCharges credit(
            Restriction restriction, List<Order> orders, BiPredicate<Component, GasDay> counts, ContractFacts facts) {
        return ContractCharges.joining(facts.partsOf(restriction.time().days()).stream()
                .map(part -> new RestrictionCredit(restriction, orders, counts, facts.rows(), part))
                .map(credit -> credit.losses.isEmpty()
                        ? ContractCharges.warningOf(Withheld.refused(
                                subjectOf(restriction, credit.days),
                                about("storage-restriction.earns-nothing", restriction)))
                        : ContractCharges.of(List.of(credit.line())))
                .toList());
    }

    /** Days of one length have the same hourly fee, and so are taken together if the same directions were cut. */
    private Stream<Loss> losses(Order order, Component component) {
        return Shutdown.daysOutside(shutdowns, days).stream()
                .filter(order.served()::contains)
                .map(day -> new Loss(
                        order,
                        component,
                        directionsCut(component, day),
                        order.term().isByTheDay() ? day.period() : day.month().period(),
                        restriction.time().minutesIn(day.period().times())))
                .filter(loss -> !loss.directions.isEmpty())
                .collect(toMap(
                        loss -> List.of(loss.paidFor.hours(), loss.directions),
                        identity(),
                        Loss::plus,
                        LinkedHashMap::new))
                .values()
                .stream();
    }

    private List<Component> directionsCut(Component component, GasDay day) {
        return restriction.directionsCut().stream()
                .filter(direction ->
                        (component == Component.BUNDLE || component == direction) && counts.test(direction, day))
                .toList();
    }

    private Charge line() {
        Calculation credit = Calculation.sum(
                IntStream.range(0, losses.size()).mapToObj(this::creditFor).toList());
        List<Text> notes = new ArrayList<>(List.of(
                Text.of("note.storage-restriction." + restriction.cause().code(), restriction.time())));
        shutdowns.forEach(shutdown -> notes.add(shutdown.exclusion()));
        return new Charge(
                subjectOf(restriction, days),
                tariff.cite(clauses()),
                credit.negated().toAmount(new Symbol("B", TYPE.label()), notes),
                Positions.RESTRICTION_CREDIT,
                Quantity.ONE_ITEM);
    }

    private Calculation creditFor(int index) {
        Loss loss = losses.get(index);
        UnaryOperator<String> numbered = name -> Symbol.numberedName(name, index, losses.size());
        String span = loss.order.term().isByTheDay() ? "day" : "month";
        Calculation fee = new OrderPrice(loss.order, tariff, loss.paidFor)
                .of(loss.component, numbered.apply(loss.component.symbol()))
                .as(Symbol.of(numbered.apply("O"), "symbol.fee-of." + span, loss.order.code()), Unit.ZLOTY);
        return fee.times(partCut(loss))
                .times(Symbol.of(numbered.apply("t"), "symbol.restricted-time"), Quantity.lengthOf(loss.minutes))
                .dividedBy(Calculation.of(
                        Symbol.of(numbered.apply("H"), "symbol.hours-of." + span), Unit.HOUR.of(loss.paidFor.hours())));
    }

    private Calculation partCut(Loss loss) {
        if (loss.component != Component.BUNDLE) {
            return cut(loss.component);
        }
        return Calculation.sum(loss.directions.stream()
                .map(direction -> tariff.version()
                        .figure(
                                Symbol.of("u_" + direction.subscript(), "symbol.bundle-share." + direction.code()),
                                BUNDLE_SHARE,
                                direction)
                        .times(cut(direction)))
                .toList());
    }

    private Calculation cut(Component direction) {
        return Calculation.of(
                Symbol.of("r_" + direction.subscript(), "symbol.cut." + direction.code()),
                Unit.PERCENT.of(restriction.cut(direction)));
    }

    private List<Clause> clauses() {
        List<Clause> clauses = new ArrayList<>();
        if (restriction.cause() != Cause.OTHER) {
            clauses.add(Clause.CREDIT_WORKS_OR_FAILURE);
        } else {
            restriction
                    .directionsCut()
                    .forEach(direction -> clauses.add(
                            direction == Component.INJECTION
                                    ? Clause.CREDIT_OTHER_INJECTION
                                    : Clause.CREDIT_OTHER_WITHDRAWAL));
        }
        if (!shutdowns.isEmpty()) {
            clauses.add(Clause.CREDIT_SHUTDOWN);
        }
        return clauses.stream().sorted().toList();
    }

    /** Nobody is invited to claim what would come to nothing. */
    private static ContractCharges toBeClaimed(Restriction restriction, ContractCharges credit, ContractFacts facts) {
        Text reason = about("storage-restriction.needs-claim", restriction);
        ContractCharges claim = credit.charges().isEmpty()
                ? ContractCharges.warning(reason)
                : ContractCharges.warningOf(new Withheld(
                        subjectOf(restriction, facts.daysOf(restriction.time().days())),
                        Withheld.Standing.TO_CLAIM,
                        reason,
                        credit.charges(),
                        ""));
        return claim.and(ContractCharges.joining(
                credit.doubts().stream().map(Doubt::asCharges).toList()));
    }

    private static Subject subjectOf(Restriction restriction, GasPeriod days) {
        return new Subject(
                TYPE, restriction.facility().place(), restriction.time().from().toString(), days);
    }

    private static Text about(String key, Restriction restriction) {
        return Text.of(key, restriction.facility().properName(), restriction.time());
    }
}
