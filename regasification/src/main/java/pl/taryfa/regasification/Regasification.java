package pl.taryfa.regasification;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.activity.CreditSource;
import pl.taryfa.common.activity.Invoicing;
import pl.taryfa.common.activity.RowActivity;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.cases.Duty;
import pl.taryfa.common.cases.SiteStandards;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.FactFile;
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
import pl.taryfa.regasification.days.DayFiles;
import pl.taryfa.regasification.days.Estimate;
import pl.taryfa.regasification.days.LoadingUse;
import pl.taryfa.regasification.days.TerminalDay;
import pl.taryfa.regasification.days.VariableFee;
import pl.taryfa.regasification.fuel.FuelCharge;
import pl.taryfa.regasification.fuel.FuelDeadlines;
import pl.taryfa.regasification.fuel.FuelFiles;
import pl.taryfa.regasification.orders.OrderBook;
import pl.taryfa.regasification.orders.OrderFee;
import pl.taryfa.regasification.orders.OrderFiles;
import pl.taryfa.regasification.overviews.FuelOverview;
import pl.taryfa.regasification.overviews.StockOverview;
import pl.taryfa.regasification.restrictions.RestrictionCredit;
import pl.taryfa.regasification.restrictions.RestrictionsFile;
import pl.taryfa.regasification.sales.TerminalCapacities;
import pl.taryfa.regasification.sales.TerminalCatalogue;
import pl.taryfa.regasification.stock.ExtendedStorage;
import pl.taryfa.regasification.stock.ForcedStock;
import pl.taryfa.regasification.tariff.Clause;
import pl.taryfa.regasification.tariff.Terminal;

/** The LNG terminal, as the application sees it. */
public final class Regasification implements RowActivity {
    private static final SiteLapses LAPSES = new SiteLapses("lng-service-credits.csv", Terminal.SERVICE_CREDIT);

    private static final Standards STANDARDS = new SiteStandards(LAPSES, Duty.days(Duty.ANSWER, Duty.BREAK_NOTICE));
    private static final String FUEL_GAS = "fuel-gas";

    private static final List<FactFile<?>> FILES = List.of(
            OrderFiles.ORDERS,
            OrderFiles.RESALES,
            DayFiles.DAYS,
            DayFiles.LOADINGS,
            DayFiles.ESTIMATES,
            RestrictionsFile.FILE,
            FuelFiles.TANKS,
            FuelFiles.SETTLEMENTS,
            LAPSES.file(),
            ExtendedStorage.DECISIONS.file(),
            TerminalCapacities.FILE);

    private static final List<Function<ContractFacts, ContractCharges>> RULES = List.of(
            OrderFee::of,
            VariableFee::of,
            ExtendedStorage::of,
            RestrictionCredit::of,
            FuelCharge::of,
            LAPSES::credits,
            LoadingUse::warnings,
            FuelCharge::reminder,
            CorrectionLimit::of);

    /** Each service has a sub-account, so that none pays for another. */
    private static final Accounting ACCOUNTING = new Accounting(
            false,
            List.of(
                    Accounting.SubAccount.of(
                            "regasification",
                            "regasification-fixed",
                            "regasification-variable",
                            "extra-capacity",
                            "extra-storage",
                            "extended-storage"),
                    Accounting.SubAccount.of("truck-loading", "truck-loading"),
                    Accounting.SubAccount.of(
                            "ship-services",
                            "small-scale-loading",
                            "large-scale-loading",
                            "transshipment",
                            "bunkering")));

    @Override
    public ActivityKind kind() {
        return ActivityKind.REGASIFICATION;
    }

    @Override
    public List<FactFile<?>> files() {
        return FILES;
    }

    @Override
    public List<FactFile<?>> monthlyFiles() {
        return List.of();
    }

    @Override
    public List<Parameter> tariffParameters() {
        return Stream.of(
                        OrderFee.PARAMETERS,
                        List.of(
                                VariableFee.RATE,
                                ExtendedStorage.RATE,
                                OrderFiles.LONGEST_TERM,
                                CorrectionLimit.LIMITATION_YEARS,
                                Clause.NUMBERS),
                        FuelDeadlines.PARAMETERS,
                        SiteLapses.PARAMETERS,
                        List.of(STANDARDS.days()),
                        RestrictionCredit.PARAMETERS,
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
        return List.of(InputFile.shipped(Clause.class, "lng-11.csv"));
    }

    @Override
    public List<PriceIndex> priceIndices() {
        return List.of(PriceIndex.WZL, PriceIndex.TGE_GAS_ID);
    }

    @Override
    public GasPeriod priceDays(GasMonth month) {
        return GasPeriod.ALWAYS;
    }

    @Override
    public Invoicing invoicing() {
        return Invoicing.AT_ONCE;
    }

    @Override
    public FactRows read(InputSet input, Register contracts, FactRows known, TariffSchedule tariffs) {
        var batch = new Batch(input, contracts, known);
        OrderFiles.read(batch, tariffs);
        TerminalCapacities.LIMIT.read(batch, OrderFiles.QUANTITY);
        DayFiles.read(batch);
        batch.read(RestrictionsFile.FILE, List.of());
        FuelFiles.read(batch);
        LAPSES.read(batch);
        batch.read(ExtendedStorage.DECISIONS.file(), List.of());
        return batch.incoming();
    }

    /** The stock carries a change forward, and the next year's fuel-gas settlement rests on it. */
    @Override
    public List<GasPeriod> daysTouched(FactFile<?> file, GasPeriod changed, FactRows all) {
        if (file == TerminalCapacities.FILE) {
            return List.of();
        }
        if (file == FuelFiles.TANKS) {
            return all.all(FuelFiles.SETTLEMENTS).stream()
                    .filter(settlement -> GasPeriod.ofYear(settlement.year()).overlaps(changed))
                    .flatMap(settlement -> settlement.paymentDay().map(GasDay::period).stream())
                    .toList();
        }
        if (file == RestrictionsFile.FILE) {
            // A row can make its neighbour part of a restriction that is long enough, and put a later stock in doubt.
            GasPeriod withNeighbours = changed.widenedBy(1);
            return Stream.concat(
                            Stream.of(withNeighbours),
                            all.during(ForcedStock.reachOf(changed), DayFiles.DAYS).stream()
                                    .filter(day -> day.most().isPresent() && !withNeighbours.contains(day.day()))
                                    .map(day -> day.day().period()))
                    .toList();
        }
        if (file == LAPSES.file() || file == ExtendedStorage.DECISIONS.file()) {
            return List.of(changed);
        }
        Stream<GasPeriod> estimated = all.all(DayFiles.ESTIMATES).stream()
                .filter(estimate -> estimate.comparable().overlaps(changed))
                .map(Estimate::period);
        Stream<GasPeriod> later = Stream.concat(Stream.of(changed), estimated)
                .map(days -> new GasPeriod(days.from(), GasPeriod.ALWAYS.to()));
        return Stream.concat(Stream.of(changed), later).toList();
    }

    @Override
    public Pricing pricing(FactRows rows, GasMonth month, TariffSchedule tariffs, Prices prices) {
        var book = new OrderBook(rows);
        return contract -> {
            book.requireSound(contract, month.period());
            boolean active = !book.of(contract).during(month.period()).held().isEmpty();
            return LineDecisions.checked(
                    new ContractFacts(contract, month, rows, tariffs, prices).pricedBy(RULES, active),
                    ExtendedStorage.DECISIONS.of(contract, month, rows));
        };
    }

    @Override
    public Optional<LineDecisions> lineDecisions() {
        return Optional.of(ExtendedStorage.DECISIONS);
    }

    @Override
    public Optional<Standards> standards() {
        return Optional.of(STANDARDS);
    }

    @Override
    public List<Deadline> deadlines(FactRows known, TariffSchedule tariffs) {
        return FuelDeadlines.choices(known, tariffs, FUEL_GAS);
    }

    @Override
    public List<CreditSource> creditSources() {
        return List.of(
                RestrictionCredit.SOURCE,
                CreditSource.of(LapseCredit.TYPE, LAPSES.file()).grantedUnder(LAPSES::timeLimit));
    }

    @Override
    public Usage usage(FactRows rows, GasMonth month) {
        List<TerminalDay> days = rows.during(month.period(), DayFiles.DAYS);
        Arrival daily = Arrival.daily(
                DayFiles.DAYS.layout(),
                days.size(),
                month,
                days.stream().map(TerminalDay::day).collect(toSet()));
        return new RowUsage(FILES.stream()
                .filter(file -> file != TerminalCapacities.FILE)
                .map(file -> file == DayFiles.DAYS ? daily : Arrival.of(file, rows, month))
                .toList());
    }

    @Override
    public List<Overview<FactRows>> overviews() {
        return List.of(new Overview<>("lng-stock", StockOverview::of), new Overview<>(FUEL_GAS, FuelOverview::of));
    }

    @Override
    public Catalogue catalogue(FactRows known, TariffSchedule tariffs) {
        return new TerminalCatalogue(known, tariffs);
    }
}
