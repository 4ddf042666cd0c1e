package pl.taryfa.common.lapses;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.REFERENCE;

import java.util.List;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.Deadlines;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Position;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;

/** One activity's file of lapses against the {@link SiteStandard}s, and the credits that they earn. */
public final class SiteLapses {
    private static final Parameter AMOUNT = LapseKind.amounts(SiteStandard.values());

    public static final RateSheet FROM_WAGE =
            new WageCredits<>(AMOUNT, List.of(SiteStandard.values()), SiteStandard::wageDivisor).sheet();
    private static final Parameter DAYS_TO_GRANT = Parameter.count("service-credit-days", Unit.DAY);
    public static final List<Parameter> PARAMETERS = List.of(AMOUNT, DAYS_TO_GRANT);

    private static final Column<SiteStandard> KIND =
            Column.required("kind", Format.oneOf(SiteStandard.class, "site-lapse"));

    private record Lapse(String code, String contract, SiteStandard kind, GasPeriod days) implements OfContract {}

    private final FactFile<Lapse> file;
    private final LapseCredit credit;

    public SiteLapses(String fileName, Position position) {
        this.file = FactFile.of(
                Layout.of(fileName, REFERENCE, CONTRACT, KIND, LapseDays.DATE, LapseDays.UNTIL),
                row -> new Lapse(row.get(REFERENCE), row.get(CONTRACT), row.get(KIND), LapseDays.of(row)),
                Lapse::days);
        this.credit = new LapseCredit(AMOUNT, position);
    }

    public FactFile<?> file() {
        return file;
    }

    public void read(Batch batch) {
        batch.read(file, LapseDays.checks(KIND));
    }

    public ContractCharges credits(ContractFacts facts) {
        return facts.each(
                file,
                lapse -> ContractCharges.of(facts.partsOf(lapse.days()).stream()
                        .map(part -> line(lapse.code(), lapse.kind(), part))
                        .toList()));
    }

    public Charge line(String reference, LapseKind kind, TariffSchedule.Part part) {
        TariffVersion tariff = part.version();
        return credit.line(reference, kind, part, tariff.cite(AMOUNT, List.of(kind)))
                .dueBy(Deadlines.after(part.period().to().date(), tariff.count(DAYS_TO_GRANT)));
    }

    public Citation timeLimit(TariffVersion tariff) {
        return tariff.cite(DAYS_TO_GRANT);
    }
}
