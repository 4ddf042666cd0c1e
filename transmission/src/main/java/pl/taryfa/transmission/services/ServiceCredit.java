package pl.taryfa.transmission.services;

import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.lapses.LapseCredit;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TimeLimit;
import pl.taryfa.transmission.usage.ContractMonth;

/** A fixed credit for a lapse or, for a delay, one for each day at that day's tariff (5.1.1). */
public final class ServiceCredit {

    public static final Parameter AMOUNT = Parameter.table("service-credit", Unit.ZLOTY, Lapse.Kind.values());
    public static final EventCharge CREDIT = new EventCharge(LapseCredit.TYPE, Positions.SERVICE_CREDIT);

    private ServiceCredit() {}

    public static ContractCharges of(ContractMonth month) {
        return month.lines(
                LapsesFile.FILE,
                lapse -> Span.lines(month.tariffs(), month.daysOf(lapse.days()), span -> line(lapse, span)));
    }

    private static Charge line(Lapse lapse, Span span) {
        var part = new TariffSchedule.Part(span.tariff().version(), span.period());
        return new LapseCredit(AMOUNT, CREDIT.position())
                .line(lapse.code(), lapse.kind(), part, span.tariff().cite(Clause.SERVICE_CREDIT))
                .dueBy(TimeLimit.SERVICE_CREDIT.after(span.period().to().date(), span.tariff()));
    }
}
