package pl.taryfa.web.credits;

import static java.util.Comparator.comparing;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.activity.CreditSource;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.CaseFiles;
import pl.taryfa.common.cases.ComplaintsFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.table.Layout;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.invoices.Payout;
import pl.taryfa.web.invoices.Payouts;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.tariffs.Tariffs;

/** Every credit of every activity up to today. It is worked out by the rules of the bill, so the two cannot disagree. */
@Service
@Transactional(readOnly = true)
public class CreditRegister {
    /** Some contracts' credits, the latest first, and the months whose credits are not all known. */
    public record Extract(List<Credit> credits, List<Obstacle> obstacles) {}

    private final Reckonings reckonings;
    private final Payouts payouts;
    private final PartyStore parties;
    private final TariffStore tariffs;
    private final RowStore rows;
    private final Revisions revisions;
    private final JdbcClient jdbc;
    private final Clock clock;

    CreditRegister(
            Reckonings reckonings,
            Payouts payouts,
            PartyStore parties,
            TariffStore tariffs,
            RowStore rows,
            Revisions revisions,
            JdbcClient jdbc,
            Clock clock) {
        this.reckonings = reckonings;
        this.payouts = payouts;
        this.parties = parties;
        this.tariffs = tariffs;
        this.rows = rows;
        this.revisions = revisions;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Extract of(SignedIn user) {
        return of(user.contractsAmong(parties.load()));
    }

    /** Throws {@link NotFound} unless the user may see it. */
    Credit open(UUID id, SignedIn user) {
        return of(user).credits().stream()
                .filter(credit -> credit.id().equals(id))
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    /** Not for a transaction that has changed facts, since what it works out is kept. */
    public Extract of(Collection<Contract> contracts) {
        revisions.holdStill();
        Parties all = parties.load();
        Tariffs inForce = tariffs.load();
        FactRows cases = rows.load(CaseFiles.FILES, GasPeriod.ALWAYS);
        LocalDate today = new ClockTime(clock.instant()).date();
        List<Extract> parts = contracts.stream()
                .map(Contract::activity)
                .distinct()
                .map(activity -> of(
                        new Reckonings.Basis(
                                activity,
                                all.contractsOf(activity),
                                inForce.of(activity),
                                cases,
                                revisions.current(),
                                today),
                        all))
                .toList();
        Set<String> codes = contracts.stream().map(Contract::code).collect(Collectors.toSet());
        return new Extract(
                parts.stream()
                        .flatMap(part -> part.credits().stream())
                        .filter(credit -> codes.contains(credit.contract().code()))
                        .sorted(comparing((Credit credit) ->
                                        credit.subject().period().from())
                                .reversed()
                                .thenComparing(credit -> credit.contract().code()))
                        .toList(),
                parts.stream()
                        .flatMap(part -> part.obstacles().stream())
                        .filter(obstacle -> codes.contains(obstacle.contract().code()))
                        .toList());
    }

    private Extract of(Reckonings.Basis basis, Parties all) {
        List<Payout> paid = payouts.of(basis.activity());
        List<Reckonings.Reckoning> months =
                monthsOf(basis, paid).map(month -> reckonings.of(month, basis)).toList();
        var compiler = new CreditCompiler(basis, all, months, paid, grants());
        return new Extract(compiler.credits(), compiler.obstacles());
    }

    /** Only a month that something has touched which can give a credit is priced. */
    private Stream<GasMonth> monthsOf(Reckonings.Basis basis, List<Payout> paid) {
        List<String> sources = Stream.concat(
                        CaseFiles.layouts().stream(),
                        Activities.of(basis.activity()).creditSources().stream().map(CreditSource::layout))
                .map(Layout::name)
                .toList();
        Stream<LocalDate> claimed = basis.contracts().stream()
                .flatMap(contract -> basis.rows().of(contract.code(), ComplaintsFile.FILE).stream())
                .flatMap(one -> one.event().stream());
        return Stream.of(
                        revisions
                                .monthsTouchedBy(sources, basis.activity(), GasMonth.containing(basis.today()))
                                .stream(),
                        claimed,
                        paid.stream()
                                .map(payout -> payout.subject().period().from().date()))
                .flatMap(identity())
                .filter(day -> !day.isAfter(basis.today()))
                .sorted()
                .map(GasMonth::containing)
                .distinct();
    }

    private Map<UUID, CreditGrant> grants() {
        return jdbc.sql("select * from credit_grant").query(CreditGrant.class).list().stream()
                .collect(toMap(CreditGrant::credit, identity()));
    }
}
