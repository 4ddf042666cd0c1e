package pl.taryfa.regasification.restrictions;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.rules.RestrictedFlow;
import pl.taryfa.regasification.days.SendOut;
import pl.taryfa.regasification.orders.Holdings;
import pl.taryfa.regasification.orders.Service;

/**
 * What a contract had on a gas day with a restriction. Consecutive days that are equal in this are credited together.
 *
 * @param regular and {@code extra} are its capacities, in MWh/h
 * @param passed the day's reading, if it shows that more was sent out than the restriction allowed
 */
record RestrictedDay(BigDecimal regular, BigDecimal extra, BigDecimal allowed, Optional<Reading> passed) {

    /** A day's send-out in kWh, and all the contract's restrictions on that day. */
    record Reading(GasDay day, long sendOut, List<Restriction> restrictions) {}

    /** An estimate is no evidence of what flowed, so only a reading can lessen the cut. */
    static RestrictedDay of(
            GasDay day, Restriction restriction, List<Restriction> all, Holdings holdings, SendOut sendOut) {
        BigDecimal regular = holdings.on(day, Service.REGASIFICATION);
        BigDecimal extra = holdings.on(day, Service.EXTRA_CAPACITY);
        List<Restriction> ofDay =
                all.stream().filter(other -> other.time().days().contains(day)).toList();
        var kept = new RestrictedDay(regular, extra, restriction.allowed(), Optional.empty());
        return sendOut.measured(day)
                .map(kwh -> new RestrictedDay(
                        regular, extra, restriction.allowed(), Optional.of(new Reading(day, kwh, ofDay))))
                .filter(metered -> metered.level(Symbol::of).isAbove(kept.level(Symbol::of)))
                .orElse(kept);
    }

    boolean isCut() {
        return Calculation.constant(Unit.MWH_PER_HOUR.of(regular.add(extra))).isAbove(level(Symbol::of));
    }

    /** What was allowed or, if it is more, what must have been sent out in the day's restricted hours (8.2.3.1). */
    Calculation level(BiFunction<String, String, Symbol> symbols) {
        return passed.flatMap(reading -> flow(reading, symbols).level(symbols))
                .map(level -> level.as(symbols.apply("M_f", "symbol.lng-level"), Unit.MWH_PER_HOUR))
                .orElseGet(() -> Calculation.of(Symbol.of("M_d", "symbol.lng-allowed"), Unit.MWH_PER_HOUR.of(allowed)));
    }

    private RestrictedFlow flow(Reading reading, BiFunction<String, String, Symbol> symbols) {
        return new RestrictedFlow(
                reading.day.period().times(),
                Calculation.of(
                        Symbol.of(
                                symbols.apply("Q", "symbol.lng-sent-out-on").name(),
                                "symbol.lng-sent-out-on",
                                reading.day),
                        Quantity.mwhOf(reading.sendOut)),
                Calculation.of(symbols.apply("M", "symbol.lng-all-capacity"), Unit.MWH_PER_HOUR.of(regular.add(extra))),
                reading.restrictions.stream()
                        .map(row -> new RestrictedFlow.Limit(row.time(), Unit.MWH_PER_HOUR.of(row.allowed())))
                        .toList());
    }
}
