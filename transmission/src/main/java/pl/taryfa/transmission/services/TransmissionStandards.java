package pl.taryfa.transmission.services;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Duty;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.lapses.LapseKind;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.transmission.tariff.TransmissionTariff;

/** The standards of service of 5.1.1, and who pays for a test (9.1.4-5). */
public final class TransmissionStandards implements Standards {

    public static final Parameter DAYS = Duty.days(
            Duty.ANSWER,
            Duty.METER_CHECK,
            Duty.LABORATORY,
            Duty.SECOND_OPINION,
            Duty.BREAK_NOTICE,
            Duty.PRESSURE_NOTICE);

    private static final Map<Duty, LapseKind> LAPSES = Map.of(
            Duty.ANSWER,
            Lapse.Kind.LATE_ANSWER,
            Duty.METER_CHECK,
            Lapse.Kind.LATE_METER_CHECK,
            Duty.LABORATORY,
            Lapse.Kind.LATE_LABORATORY,
            Duty.SECOND_OPINION,
            Lapse.Kind.SECOND_OPINION_PREVENTED,
            Duty.BREAK_NOTICE,
            Lapse.Kind.BREAK_NOT_ANNOUNCED,
            Duty.PRESSURE_NOTICE,
            Lapse.Kind.PRESSURE_CHANGE_NOT_ANNOUNCED);

    @Override
    public Parameter days() {
        return DAYS;
    }

    @Override
    public List<LapseKind> lapses() {
        return List.of(Lapse.Kind.values());
    }

    @Override
    public Optional<LapseKind> lapseOf(Duty duty) {
        return Optional.ofNullable(LAPSES.get(duty));
    }

    @Override
    public Charge credit(String reference, LapseKind kind, TariffSchedule.Part part) {
        return ServiceCredit.line(reference, kind, part);
    }

    @Override
    public List<CaseKind> caseKinds() {
        return Stream.of(CaseKind.values())
                .filter(kind -> kind != CaseKind.CREDIT_CLAIM)
                .toList();
    }

    @Override
    public Optional<Citation> testClause(CaseKind kind, TariffVersion tariff) {
        return Optional.of(new TransmissionTariff(tariff).cite(serviceOf(kind).clause()));
    }

    @Override
    public Optional<LaidOut> feeFor(Test test) {
        return Optional.of(ServicesFile.written(serviceOf(test.request().kind()), test));
    }

    /** A laboratory's test of a meter is a check of it too. */
    private static ServiceKind serviceOf(CaseKind kind) {
        return kind.isOfMeter() ? ServiceKind.METER_CHECK : ServiceKind.QUALITY_TEST;
    }
}
