package pl.taryfa.regasification.restrictions;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.activity.CreditSource;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.Deadlines;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.days.SendOut;
import pl.taryfa.regasification.orders.Holdings;
import pl.taryfa.regasification.orders.OrderBook;
import pl.taryfa.regasification.orders.OrderFee;
import pl.taryfa.regasification.orders.Service;
import pl.taryfa.regasification.tariff.Clause;
import pl.taryfa.regasification.tariff.Terminal;

/**
 * The fixed fee on the capacity that was cut, for the time of the cut (8.2). The cut is regasification plus extra
 * capacity, less what was allowed or, if that is more, what must have been sent out all the same (8.2.3.1). It takes
 * the extra capacity first, and each part is credited at its own rate.
 */
public final class RestrictionCredit {
    /** A credit for any other cause needs a restriction longer than this (8.2.2). */
    private static final Parameter SHORTEST = Parameter.count("restriction-credit-after", Unit.MINUTE);

    private static final Parameter DAYS_TO_GRANT = Parameter.count("restriction-credit-days", Unit.DAY);

    public static final List<Parameter> PARAMETERS = List.of(SHORTEST, DAYS_TO_GRANT);

    private static final ChargeType TYPE = new ChargeType("restriction-credit", Stage.SECOND);
    public static final CreditSource SOURCE =
            CreditSource.of(TYPE, RestrictionsFile.FILE).grantedUnder(tariff -> tariff.cite(DAYS_TO_GRANT));

    private final Restriction restriction;
    private final TimeRange uninterrupted;
    private final TariffVersion tariff;
    private final GasPeriod days;

    /** The runs of like days on which some capacity was cut. */
    private final Map<GasPeriod, RestrictedDay> stretches;

    /** True if some capacity would have been cut, had the restriction been real. */
    private final boolean allowsLessThanHeld;

    private RestrictionCredit(
            Restriction restriction,
            TimeRange uninterrupted,
            Function<GasDay, RestrictedDay> onDay,
            TariffSchedule.Part part) {
        this.restriction = restriction;
        this.uninterrupted = uninterrupted;
        this.tariff = part.version();
        this.days = part.period();
        this.stretches = GasPeriod.runs(days.days(), onDay);
        this.allowsLessThanHeld = stretches.values().stream()
                .anyMatch(day -> day.regular().add(day.extra()).compareTo(day.allowed()) > 0);
        stretches.values().removeIf(day -> !day.isCut());
    }

    /** Each row's credit is rounded and goes by the hour, while a fee that a new tariff splits goes by the day. */
    public static ContractCharges of(ContractFacts facts) {
        if (facts.inMonth(RestrictionsFile.FILE).isEmpty()) {
            return ContractCharges.NONE;
        }
        Holdings holdings = new OrderBook(facts.rows()).of(facts.contract());
        var sendOut = new SendOut(facts.rows(), facts.contract());
        List<Charge> fees = OrderFee.of(facts).charges().stream()
                .filter(line -> line.position().equals(Terminal.FIXED_FEE)
                        || line.position().equals(Terminal.EXTRA_CAPACITY))
                .toList();
        return facts.each(RestrictionsFile.FILE, restriction -> of(restriction, holdings, sendOut, facts))
                .limitedTo(Money.sum(fees, Charge::net), line -> true);
    }

    private static ContractCharges of(
            Restriction restriction, Holdings holdings, SendOut sendOut, ContractFacts facts) {
        if (holdings.during(restriction.time().days()).held().isEmpty()) {
            return ContractCharges.warning(Text.of("lng-restriction.touches-nothing", restriction.time()));
        }
        if (restriction.refusal().isPresent()) {
            return refusal(
                    restriction,
                    facts.daysOf(restriction.time().days()),
                    Text.of(
                            "lng-restriction.refused",
                            restriction.time(),
                            restriction.refusal().get()));
        }
        List<Restriction> all = facts.rows().of(facts.contract(), RestrictionsFile.FILE);
        TimeRange uninterrupted = restriction.withAdjoining(all);
        return ContractCharges.joining(facts.partsOf(restriction.time().days()).stream()
                .map(part -> new RestrictionCredit(
                                restriction,
                                uninterrupted,
                                day -> RestrictedDay.of(day, restriction, all, holdings, sendOut),
                                part)
                        .credit())
                .toList());
    }

    private static ContractCharges refusal(Restriction restriction, GasPeriod days, Text reason) {
        return ContractCharges.warningOf(Withheld.refused(subjectOf(restriction, days), reason));
    }

    private static Subject subjectOf(Restriction restriction, GasPeriod days) {
        return new Subject(TYPE, Terminal.PLACE, restriction.time().from().toString(), days);
    }

    private ContractCharges credit() {
        return switch (restriction.cause()) {
            case WORKS -> creditUnder(Clause.CREDIT_WORKS);
            case FAILURE -> creditUnder(Clause.CREDIT_FAILURE);
            case PORT -> creditUnder(Clause.PORT_CLOSED);
            case OTHER ->
                uninterrupted.minutes() > tariff.count(SHORTEST)
                        ? creditUnder(Clause.CREDIT_OTHER)
                        : refusal(
                                restriction,
                                days,
                                Text.of("lng-restriction.too-short", restriction.time(), tariff.count(SHORTEST)));
            case EXTERNAL, CUSTOMER -> ContractCharges.NONE;
        };
    }

    private ContractCharges creditUnder(Clause clause) {
        if (stretches.isEmpty()) {
            return refusal(
                    restriction,
                    days,
                    Text.of(
                            allowsLessThanHeld ? "lng-restriction.not-real" : "lng-restriction.no-cut",
                            restriction.time()));
        }
        List<Calculation> terms = new ArrayList<>();
        List<GasPeriod> periods = List.copyOf(stretches.keySet());
        for (int i = 0; i < periods.size(); i++) {
            long minutes = restriction.time().minutesIn(periods.get(i).times());
            Calculation time = Calculation.of(symbol("T", i, "symbol.restricted-time"), Quantity.lengthOf(minutes));
            hourlyFeeLost(requireNonNull(stretches.get(periods.get(i))), i)
                    .ifPresent(fee -> terms.add(fee.times(time)));
        }
        return terms.isEmpty()
                ? ContractCharges.NONE
                : ContractCharges.of(List.of(line(clause, Calculation.sum(terms))));
    }

    private Optional<Calculation> hourlyFeeLost(RestrictedDay held, int index) {
        Calculation regular = capacity(symbol("M_r", index, "symbol.lng-capacity"), held.regular());
        Calculation extra = capacity(symbol("M_MUr", index, "symbol.lng-extra-capacity"), held.extra());
        Calculation level = held.level((name, meaning) -> symbol(name, index, meaning));
        List<Calculation> parts = new ArrayList<>();
        if (held.extra().signum() > 0) {
            Calculation cut = regular.plus(extra)
                    .minus(level)
                    .atMost(extra)
                    .as(symbol("C_MUr", index, "symbol.lng-extra-cut"), Unit.MWH_PER_HOUR);
            parts.add(OrderFee.capacityRate(Service.EXTRA_CAPACITY, tariff).times(cut));
        }
        if (restriction.cause() != Cause.PORT && regular.isAbove(level)) {
            Calculation cut = regular.minus(level).as(symbol("C_r", index, "symbol.lng-cut"), Unit.MWH_PER_HOUR);
            parts.add(OrderFee.capacityRate(Service.REGASIFICATION, tariff).times(cut));
        }
        return parts.stream().reduce(Calculation::plus);
    }

    private Charge line(Clause clause, Calculation credit) {
        boolean onExtra = restriction.cause() != Cause.PORT
                && stretches.values().stream().anyMatch(held -> held.extra().signum() > 0);
        List<Text> notes =
                List.of(Text.of("note.lng-restriction." + restriction.cause().code(), restriction.time()));
        return new Charge(
                        subjectOf(restriction, days),
                        Clause.cite(
                                tariff, onExtra ? List.of(clause, Clause.CREDIT_ON_EXTRA_CAPACITY) : List.of(clause)),
                        credit.negated().toAmount(new Symbol("B", TYPE.label()), notes),
                        Terminal.RESTRICTION_CREDIT,
                        Quantity.ONE_ITEM)
                .dueBy(Deadlines.after(restriction.time().to().date(), tariff.count(DAYS_TO_GRANT)));
    }

    private Symbol symbol(String name, int index, String meaning) {
        return Symbol.numbered(name, index, stretches.size(), meaning);
    }

    private static Calculation capacity(Symbol symbol, BigDecimal mwhPerHour) {
        return Calculation.of(symbol, Unit.MWH_PER_HOUR.of(mwhPerHour));
    }
}
