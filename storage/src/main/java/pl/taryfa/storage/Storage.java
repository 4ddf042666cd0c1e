package pl.taryfa.storage;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.activity.CreditSource;
import pl.taryfa.common.activity.Invoicing;
import pl.taryfa.common.activity.RowActivity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.lapses.LapseCredit;
import pl.taryfa.common.lapses.SiteLapses;
import pl.taryfa.common.overview.Overview;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.ratesetting.Accounting;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.rules.LineDecisions;
import pl.taryfa.common.sales.Catalogue;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.usage.Arrival;
import pl.taryfa.common.usage.RowUsage;
import pl.taryfa.common.usage.Usage;
import pl.taryfa.storage.capacity.CalorificFile;
import pl.taryfa.storage.capacity.Holding;
import pl.taryfa.storage.fees.OrderPrice;
import pl.taryfa.storage.fees.StorageFee;
import pl.taryfa.storage.intraday.IntradayFee;
import pl.taryfa.storage.intraday.NominationsFile;
import pl.taryfa.storage.orders.Offer;
import pl.taryfa.storage.orders.OrdersFile;
import pl.taryfa.storage.overviews.CapacityOverview;
import pl.taryfa.storage.overviews.PassedOnOverview;
import pl.taryfa.storage.passedon.Claim;
import pl.taryfa.storage.passedon.Entitlement;
import pl.taryfa.storage.passedon.PassedOnCredit;
import pl.taryfa.storage.passedon.PassedOnFiles;
import pl.taryfa.storage.passedon.ReceivedCredit;
import pl.taryfa.storage.restrictions.RestrictionCredit;
import pl.taryfa.storage.restrictions.RestrictionFiles;
import pl.taryfa.storage.restrictions.Seasons;
import pl.taryfa.storage.sales.FacilityCapacities;
import pl.taryfa.storage.sales.StorageCatalogue;
import pl.taryfa.storage.services.ExtraService;
import pl.taryfa.storage.services.ServicesFile;
import pl.taryfa.storage.services.StorageStandards;
import pl.taryfa.storage.tariff.Facility;
import pl.taryfa.storage.tariff.Positions;
import pl.taryfa.storage.tariff.StorageTariff;

/** Underground storage, as the application sees it. */
public final class Storage implements RowActivity {
    private static final SiteLapses LAPSES = new SiteLapses("storage-service-credits.csv", Positions.SERVICE_CREDIT);

    private static final Standards STANDARDS = new StorageStandards(LAPSES);

    private static final List<FactFile<?>> FILES = List.of(
            OrdersFile.FILE,
            NominationsFile.FILE,
            CalorificFile.FILE,
            RestrictionFiles.RESTRICTIONS,
            RestrictionFiles.SHUTDOWNS,
            PassedOnFiles.CREDITS,
            PassedOnFiles.CLAIMS,
            ServicesFile.FILE,
            LAPSES.file(),
            RestrictionCredit.DECISIONS.file(),
            FacilityCapacities.FILE);

    private static final List<Function<ContractFacts, ContractCharges>> RULES =
            List.of(StorageFee::of, IntradayFee::of, CapacityCredits::of, ExtraService::of, LAPSES::credits);

    private static final Accounting ACCOUNTING = new Accounting(
            false,
            List.of(Accounting.SubAccount.of("storage", "storage", "intraday-injection", "intraday-withdrawal")));

    @Override
    public ActivityKind kind() {
        return ActivityKind.STORAGE;
    }

    @Override
    public List<FactFile<?>> files() {
        return FILES;
    }

    @Override
    public List<FactFile<?>> monthlyFiles() {
        return List.of(NominationsFile.FILE);
    }

    @Override
    public List<Parameter> tariffParameters() {
        return Stream.of(
                        StorageTariff.PARAMETERS,
                        Offer.PARAMETERS,
                        OrderPrice.PARAMETERS,
                        List.of(
                                Holding.REFERENCE_CALORIFIC_VALUE,
                                IntradayFee.FACTOR,
                                RestrictionCredit.BUNDLE_SHARE,
                                Entitlement.DAYS),
                        SiteLapses.PARAMETERS,
                        List.of(STANDARDS.days()),
                        ACCOUNTING.parameters())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<RateSheet> rateSheets() {
        return List.of(SiteLapses.FROM_WAGE);
    }

    @Override
    public Accounting accounting() {
        return ACCOUNTING;
    }

    @Override
    public List<InputFile> shippedTariffs() {
        return List.of(
                InputFile.shipped(StorageTariff.class, "storage-1-2025-a.csv"),
                InputFile.shipped(StorageTariff.class, "storage-1-2025-b.csv"));
    }

    @Override
    public List<PriceIndex> priceIndices() {
        return List.of();
    }

    @Override
    public Invoicing invoicing() {
        return Invoicing.AT_ONCE;
    }

    @Override
    public FactRows read(InputSet input, Register contracts, FactRows known, TariffSchedule tariffs) {
        var batch = new Batch(input, contracts, known);
        OrdersFile.read(batch, tariffs);
        FacilityCapacities.limit(tariffs).read(batch, Facility.COLUMN);
        NominationsFile.read(batch);
        CalorificFile.read(batch);
        RestrictionFiles.read(batch);
        PassedOnFiles.read(batch, tariffs);
        ServicesFile.read(batch);
        LAPSES.read(batch);
        batch.read(RestrictionCredit.DECISIONS.file(), List.of());
        return batch.incoming();
    }

    /** A claim lowers the fee of its credit's month. A shutdown sets the season of the days around it. */
    @Override
    public List<GasPeriod> daysTouched(FactFile<?> file, GasPeriod changed, FactRows all) {
        if (file == FacilityCapacities.FILE) {
            return List.of();
        }
        if (file == RestrictionFiles.SHUTDOWNS) {
            return Stream.concat(Stream.of(changed), Seasons.reachOf(changed, all))
                    .toList();
        }
        if (file != PassedOnFiles.CLAIMS) {
            return List.of(changed);
        }
        Set<String> claimed = all.rows(PassedOnFiles.CLAIMS).values().stream()
                .map(FactRow::fact)
                .filter(claim -> claim.days().overlaps(changed))
                .map(Claim::credit)
                .collect(toSet());
        return all.all(PassedOnFiles.CREDITS).stream()
                .filter(credit -> claimed.contains(credit.code()))
                .map(ReceivedCredit::period)
                .toList();
    }

    @Override
    public Pricing pricing(FactRows rows, GasMonth month, TariffSchedule tariffs, Prices prices) {
        return contract -> {
            var facts = new ContractFacts(contract, month, rows, tariffs, prices);
            boolean active = facts.inMonth(OrdersFile.FILE).stream()
                    .anyMatch(order -> order.served().overlaps(month.period()));
            return LineDecisions.checked(
                    facts.pricedBy(RULES, active), RestrictionCredit.DECISIONS.of(contract, month, rows));
        };
    }

    @Override
    public Optional<LineDecisions> lineDecisions() {
        return Optional.of(RestrictionCredit.DECISIONS);
    }

    @Override
    public Optional<Standards> standards() {
        return Optional.of(STANDARDS);
    }

    @Override
    public List<Deadline> deadlines(FactRows known, TariffSchedule tariffs) {
        return PassedOnCredit.deadlines(known, tariffs);
    }

    @Override
    public List<CreditSource> creditSources() {
        return List.of(
                CreditSource.of(RestrictionCredit.TYPE, RestrictionFiles.RESTRICTIONS),
                CreditSource.of(PassedOnCredit.TYPE, PassedOnFiles.CREDITS),
                CreditSource.of(LapseCredit.TYPE, LAPSES.file()).grantedUnder(LAPSES::timeLimit));
    }

    @Override
    public Usage usage(FactRows rows, GasMonth month) {
        return new RowUsage(FILES.stream()
                .filter(file -> file != FacilityCapacities.FILE)
                .map(file -> Arrival.of(file, rows, month))
                .toList());
    }

    @Override
    public List<Overview<FactRows>> overviews() {
        return List.of(
                new Overview<>("capacity", CapacityOverview::of),
                new Overview<>(PassedOnCredit.VIEW, PassedOnOverview::of));
    }

    @Override
    public Catalogue catalogue(FactRows known, TariffSchedule tariffs) {
        return new StorageCatalogue(known, tariffs);
    }
}
