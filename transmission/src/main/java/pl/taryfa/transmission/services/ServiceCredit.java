package pl.taryfa.transmission.services;

import java.util.List;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.lapses.LapseCredit;
import pl.taryfa.common.lapses.LapseKind;
import pl.taryfa.common.lapses.WageCredits;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TimeLimit;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;

/** A fixed credit for a lapse or, for a delay, one for each day at that day's tariff (5.1.1). */
public final class ServiceCredit {

    public static final Parameter AMOUNT = LapseKind.amounts(Lapse.Kind.values());
    public static final EventCharge CREDIT = new EventCharge(LapseCredit.TYPE, Positions.SERVICE_CREDIT);

    public static final RateSheet FROM_WAGE =
            new WageCredits<>(AMOUNT, List.of(Lapse.Kind.values()), Lapse.Kind::wageDivisor).sheet();

    private ServiceCredit() {}

    public static ContractCharges of(ContractMonth month) {
        return month.lines(
                LapsesFile.FILE,
                lapse -> Span.lines(
                        month.tariffs(),
                        month.daysOf(lapse.days()),
                        span -> line(
                                lapse.code(),
                                lapse.kind(),
                                new TariffSchedule.Part(span.tariff().version(), span.period()))));
    }

    static Charge line(String reference, LapseKind kind, TariffSchedule.Part part) {
        var tariff = new TransmissionTariff(part.version());
        return new LapseCredit(AMOUNT, CREDIT.position())
                .line(reference, kind, part, tariff.cite(Clause.SERVICE_CREDIT))
                .dueBy(TimeLimit.SERVICE_CREDIT.after(part.period().to().date(), tariff));
    }
}
