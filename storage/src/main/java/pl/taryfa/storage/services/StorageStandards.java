package pl.taryfa.storage.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Duty;
import pl.taryfa.common.cases.SiteStandards;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.lapses.SiteLapses;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.storage.tariff.Clause;
import pl.taryfa.storage.tariff.StorageTariff;

/** Besides the standards of 7.2.1: the claim that some restrictions need (7.1.4), and a test of the gas (5.3.2). */
public final class StorageStandards extends SiteStandards {

    public StorageStandards(SiteLapses credits) {
        super(credits, Duty.days(Duty.ANSWER, Duty.CLAIM_DECISION, Duty.BREAK_NOTICE));
    }

    @Override
    public List<CaseKind> caseKinds() {
        return Stream.concat(super.caseKinds().stream(), Stream.of(CaseKind.CREDIT_CLAIM, CaseKind.QUALITY_TEST))
                .toList();
    }

    @Override
    public Optional<Citation> testClause(CaseKind kind, TariffVersion tariff) {
        return Optional.of(new StorageTariff(tariff).cite(List.of(Clause.FREE_QUALITY_TEST)));
    }

    @Override
    public Optional<LaidOut> feeFor(Test test) {
        return Optional.of(ServicesFile.written(test));
    }
}
