package pl.taryfa.web.credits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.cache.Cache;
import org.springframework.cache.concurrent.ConcurrentMapCache;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.Complaint;
import pl.taryfa.common.cases.ComplaintsFile;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;

/** Prices months for their credits. The result follows from the facts and the date, so it is kept until either changes. */
@Component
class Reckonings {
    /**
     * @param cases those that bear on the month, since a claim changes how a credit stands without changing a bill
     * @param asOf today or, once the month is over, the day after it
     */
    record Reckoning(
            long revision, List<Complaint> cases, LocalDate asOf, List<Earned> credits, List<Obstacle> obstacles) {}

    /** What one activity's months are priced from, read while the facts stand still. */
    record Basis(
            ActivityKind activity,
            List<Contract> contracts,
            TariffSchedule tariffs,
            FactRows rows,
            long revision,
            LocalDate today) {}

    @Configuration
    static class Memory {
        @Bean
        Cache reckonedMonths() {
            return new ConcurrentMapCache("reckoned months");
        }
    }

    private final FactStores stores;
    private final Revisions revisions;
    private final Cache kept;

    Reckonings(FactStores stores, Revisions revisions, Cache reckonedMonths) {
        this.stores = stores;
        this.revisions = revisions;
        this.kept = reckonedMonths;
    }

    Reckoning of(GasMonth month, Basis basis) {
        List<Object> key = List.of(basis.activity(), month);
        List<Complaint> cases = basis.rows().during(month.period(), ComplaintsFile.FILE);
        LocalDate asOf =
                basis.today().isAfter(month.lastDate()) ? month.lastDate().plusDays(1) : basis.today();
        Reckoning now = Optional.ofNullable(kept.get(key, Reckoning.class))
                .filter(last ->
                        last.asOf().equals(asOf) && Set.copyOf(last.cases()).equals(Set.copyOf(cases)))
                .filter(last -> last.revision() == basis.revision()
                        || revisions
                                .since(last.revision(), basis.activity(), month)
                                .isEmpty())
                .map(last -> new Reckoning(basis.revision(), cases, asOf, last.credits(), last.obstacles()))
                .orElseGet(() -> reckon(month, basis, cases, asOf));
        kept.put(key, now);
        return now;
    }

    private Reckoning reckon(GasMonth month, Basis basis, List<Complaint> cases, LocalDate asOf) {
        var days = new GasPeriod(month.period().from(), month.lastDayBy(asOf));
        Activity.Pricing whole = stores.pricingUpTo(days.to(), basis.activity(), basis.tariffs());
        Activity.Pricing ofCases = Activities.of(basis.activity())
                .withCases(contract -> ContractCharges.NONE, basis.rows(), days, basis.tariffs());
        Predicate<Subject> growing = credit -> credit.period().to().date().equals(asOf)
                && cases.stream().anyMatch(one -> one.earns(credit) && one.isAwaitedAfter(asOf));
        List<Earned> credits = new ArrayList<>();
        List<Obstacle> obstacles = new ArrayList<>();
        for (Contract contract : basis.contracts()) {
            try {
                Earned.among(whole.price(contract.code()), contract.code(), growing)
                        .forEach(credits::add);
            } catch (Refusal refusal) {
                Optional<ContractCharges> known = priceIfPossible(ofCases, contract);
                known.ifPresent(
                        priced -> Earned.among(priced, contract.code(), growing).forEach(credits::add));
                if (!known.equals(Optional.of(ContractCharges.NONE)) || hasSource(contract, month)) {
                    obstacles.add(new Obstacle(contract, month, refusal.reason()));
                }
            }
        }
        return new Reckoning(basis.revision(), cases, asOf, List.copyOf(credits), List.copyOf(obstacles));
    }

    private static Optional<ContractCharges> priceIfPossible(Activity.Pricing pricing, Contract contract) {
        try {
            return Optional.of(pricing.price(contract.code()));
        } catch (Refusal noTariff) {
            return Optional.empty();
        }
    }

    /** A row that names no contract can give any of them a credit. */
    private boolean hasSource(Contract contract, GasMonth month) {
        return Activities.of(contract.activity()).creditSources().stream()
                .flatMap(source -> stores.rows(source.layout(), month).orElse(List.of()).stream())
                .map(row -> row.cell(Columns.CONTRACT))
                .anyMatch(code -> code.isEmpty() || code.equals(contract.code()));
    }
}
