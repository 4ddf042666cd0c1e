package pl.taryfa.transmission;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.activity.CreditSource;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.lapses.LapseCredit;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.ratesetting.Accounting;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.rules.LineDecisions;
import pl.taryfa.common.sales.Catalogue;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.Objection;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.usage.Usage;
import pl.taryfa.transmission.balancing.AllocationMismatch;
import pl.taryfa.transmission.balancing.Miss;
import pl.taryfa.transmission.compression.Compression;
import pl.taryfa.transmission.forecasts.ForecastCharges;
import pl.taryfa.transmission.green.CertificatesFile;
import pl.taryfa.transmission.green.GreenRebate;
import pl.taryfa.transmission.offtake.IllegalOfftake;
import pl.taryfa.transmission.quality.QualityCredit;
import pl.taryfa.transmission.quality.QualityFile;
import pl.taryfa.transmission.quality.QualityLimits;
import pl.taryfa.transmission.ratesetting.Bounds;
import pl.taryfa.transmission.ratesetting.DiscountSheet;
import pl.taryfa.transmission.ratesetting.MultiplierSheet;
import pl.taryfa.transmission.ratesetting.SubAccounts;
import pl.taryfa.transmission.restrictions.RestrictionCredit;
import pl.taryfa.transmission.restrictions.Restrictions;
import pl.taryfa.transmission.restrictions.RestrictionsFile;
import pl.taryfa.transmission.sales.TransmissionCatalogue;
import pl.taryfa.transmission.services.ConnectionFee;
import pl.taryfa.transmission.services.LapsesFile;
import pl.taryfa.transmission.services.ServiceCredit;
import pl.taryfa.transmission.services.ServiceFee;
import pl.taryfa.transmission.services.TransmissionStandards;
import pl.taryfa.transmission.tariff.Seasons;
import pl.taryfa.transmission.tariff.TimeLimit;
import pl.taryfa.transmission.tariff.TransmissionTariff;

/** Gas transmission, as the application sees it. */
public final class Transmission implements Activity<TransmissionFacts> {

    @Override
    public ActivityKind kind() {
        return ActivityKind.TRANSMISSION;
    }

    @Override
    public List<Layout> layouts() {
        return TransmissionFiles.LAYOUTS;
    }

    @Override
    public List<Parameter> tariffParameters() {
        return Stream.of(
                        TransmissionTariff.PARAMETERS,
                        List.of(
                                SmallUser.LARGEST_TAKE,
                                RestrictionCredit.SHORTEST,
                                TimeLimit.DAYS,
                                ServiceCredit.AMOUNT,
                                TransmissionStandards.DAYS),
                        QualityLimits.PARAMETERS,
                        List.of(
                                GreenRebate.SHARE,
                                Compression.MONTHLY_FEE,
                                ConnectionFee.SHARE,
                                AllocationMismatch.FACTOR),
                        IllegalOfftake.PARAMETERS,
                        ServiceFee.PARAMETERS,
                        Miss.PARAMETERS,
                        ForecastCharges.PARAMETERS,
                        Seasons.PARAMETERS,
                        TransmissionTariff.OPTIONS,
                        SubAccounts.ACCOUNTING.parameters(),
                        tariffChoices().stream()
                                .map(TariffChoice::parameter)
                                .filter(Parameter::optional)
                                .toList())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<TariffChoice> tariffChoices() {
        return TransmissionTariff.CHOICES;
    }

    @Override
    public Optional<LineDecisions> lineDecisions() {
        return Optional.of(Restrictions.DECISIONS);
    }

    @Override
    public List<Objection> objectionsTo(TariffVersion version) {
        return Bounds.objectionsTo(version);
    }

    @Override
    public List<RateSheet> rateSheets() {
        return List.of(MultiplierSheet.SHEET, DiscountSheet.SHEET, ServiceCredit.FROM_WAGE);
    }

    @Override
    public Accounting accounting() {
        return SubAccounts.ACCOUNTING;
    }

    @Override
    public List<InputFile> shippedTariffs() {
        return List.of(
                InputFile.shipped(TransmissionTariff.class, "transmission-19.csv"),
                InputFile.shipped(TransmissionTariff.class, "transmission-1-2027.csv"));
    }

    @Override
    public List<PriceIndex> priceIndices() {
        return List.of(PriceIndex.CRG, PriceIndex.KCK, PriceIndex.KCS, PriceIndex.CSRB, PriceIndex.SNF);
    }

    @Override
    public TransmissionFacts noFacts() {
        return new TransmissionFacts(Map.of(), Map.of(), Map.of(), FactRows.NONE);
    }

    @Override
    public TransmissionFacts read(InputSet input, Register contracts, TransmissionFacts known) {
        return TransmissionFiles.read(input, contracts, known);
    }

    @Override
    public Pricing pricing(TransmissionFacts facts, GasMonth month, TariffSchedule tariffs, Prices prices) {
        return new TransmissionPricing(facts.in(month), tariffs, prices);
    }

    @Override
    public Optional<Standards> standards() {
        return Optional.of(new TransmissionStandards());
    }

    @Override
    public List<CreditSource> creditSources() {
        return List.of(
                CreditSource.of(RestrictionCredit.OF_CAPACITY.type(), RestrictionsFile.FILE)
                        .grantedUnder(TimeLimit.RESTRICTION_CREDIT::clauseIn),
                CreditSource.of(RestrictionCredit.OF_REDUCTION.type(), RestrictionsFile.FILE)
                        .grantedUnder(TimeLimit.RESTRICTION_CREDIT::clauseIn),
                CreditSource.of(QualityCredit.CREDIT.type(), QualityFile.FILE),
                CreditSource.of(GreenRebate.REBATE.type(), CertificatesFile.FILE)
                        .grantedUnder(TimeLimit.GREEN_REBATE::clauseIn),
                CreditSource.of(LapseCredit.TYPE, LapsesFile.FILE).grantedUnder(TimeLimit.SERVICE_CREDIT::clauseIn));
    }

    @Override
    public Usage usage(TransmissionFacts facts, GasMonth month) {
        return new TransmissionUsage(facts, facts.in(month));
    }

    @Override
    public Catalogue catalogue(TransmissionFacts known, TariffSchedule tariffs) {
        return new TransmissionCatalogue(known.points(), known.bookings().values(), known.rows(), tariffs);
    }
}
