package pl.taryfa.common.cases;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.lapses.LapseKind;
import pl.taryfa.common.lapses.SiteLapses;
import pl.taryfa.common.lapses.SiteStandard;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;

/** What the LNG tariff and the storage tariff promise alike. */
public class SiteStandards implements Standards {

    private final SiteLapses credits;
    private final Parameter days;

    public SiteStandards(SiteLapses credits, Parameter days) {
        this.credits = credits;
        this.days = days;
    }

    @Override
    public final Parameter days() {
        return days;
    }

    @Override
    public final List<LapseKind> lapses() {
        return List.of(SiteStandard.values());
    }

    @Override
    public final Optional<LapseKind> lapseOf(Duty duty) {
        return switch (duty) {
            case ANSWER -> Optional.of(SiteStandard.LATE_ANSWER);
            case BREAK_NOTICE -> Optional.of(SiteStandard.BREAK_NOT_ANNOUNCED);
            default -> Optional.empty();
        };
    }

    @Override
    public final Charge credit(String reference, LapseKind kind, TariffSchedule.Part part) {
        return credits.line(reference, kind, part);
    }

    @Override
    public List<CaseKind> caseKinds() {
        return List.of(CaseKind.COMPLAINT, CaseKind.REQUEST, CaseKind.CLAIM);
    }
}
