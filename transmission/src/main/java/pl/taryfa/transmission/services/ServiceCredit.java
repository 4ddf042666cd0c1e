package pl.taryfa.transmission.services;

import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TimeLimit;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Grounds;

/** A fixed credit for a lapse or, for a delay, one for each day at that day's tariff (5.1.1). */
public final class ServiceCredit {

    public static final Parameter AMOUNT = Parameter.table("service-credit", Unit.ZLOTY, Lapse.Kind.values());
    public static final EventCharge CREDIT = EventCharge.of("service-credit", Positions.SERVICE_CREDIT);

    private ServiceCredit() {}

    public static ContractCharges of(ContractMonth month) {
        return month.lines(
                LapsesFile.FILE,
                lapse -> Span.lines(month.tariffs(), month.daysOf(lapse.days()), span -> line(lapse, span)));
    }

    private static Charge line(Lapse lapse, Span span) {
        Calculation credit =
                span.tariff().version().figure(Symbol.of("S", "parameter.service-credit"), AMOUNT, lapse.kind());
        if (lapse.kind().isPaidByTheDay()) {
            credit = credit.times(
                    Symbol.of("n", "symbol.days-of-delay"),
                    Unit.NONE.of(span.period().dayCount()));
        }
        Grounds grounds = new Grounds().note("lapse." + lapse.kind().code());
        span.tariff()
                .version()
                .noteOn(AMOUNT, lapse.kind())
                .ifPresent(origin -> grounds.note("note.basis-of-amount", origin));
        Subject subject = CREDIT.at(Place.SERVICE, lapse.code(), span.period());
        return CREDIT.line(subject, span.tariff().cite(Clause.SERVICE_CREDIT), "B", credit.negated(), grounds.notes())
                .dueBy(TimeLimit.SERVICE_CREDIT.after(span.period().to().date(), span.tariff()));
    }
}
