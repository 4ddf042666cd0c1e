package pl.taryfa.web.home;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.bank.Reconciliation;
import pl.taryfa.web.billing.Reviews;
import pl.taryfa.web.billing.RunReview;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.dossiers.Dossiers;
import pl.taryfa.web.ksef.KsefWatch;
import pl.taryfa.web.mail.Outbox;
import pl.taryfa.web.orders.OrderBook;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.Wording;
import pl.taryfa.web.payments.Payments;
import pl.taryfa.web.tariffs.TariffStore;

/** What waits for a clerk of some activities. */
@Service
class WorkQueue {
    /** How long before its end a contract or a security is pointed out. */
    private static final int DAYS_OF_NOTICE = 45;

    private final OrderBook orders;
    private final Reviews reviews;
    private final Payments payments;
    private final PartyStore store;
    private final Dossiers dossiers;
    private final TariffStore tariffs;
    private final Outbox outbox;
    private final ServiceTasks service;
    private final KsefWatch ksef;
    private final Reconciliation bank;

    WorkQueue(
            OrderBook orders,
            Reviews reviews,
            Payments payments,
            PartyStore store,
            Dossiers dossiers,
            TariffStore tariffs,
            Outbox outbox,
            ServiceTasks service,
            KsefWatch ksef,
            Reconciliation bank) {
        this.bank = bank;
        this.ksef = ksef;
        this.service = service;
        this.orders = orders;
        this.reviews = reviews;
        this.payments = payments;
        this.store = store;
        this.dossiers = dossiers;
        this.tariffs = tariffs;
        this.outbox = outbox;
    }

    List<Task.Group> of(SignedIn clerk, Instant now, Wording say) {
        List<Contract> contracts = clerk.contractsAmong(store.load());
        LocalDate today = new ClockTime(now).date();
        return List.of(
                Task.Group.of(
                        "ksef",
                        ksef.of(clerk.activities()).stream()
                                .map(concern -> new Task(
                                        concern.name(),
                                        say.text(concern.detail()),
                                        concern.standing(),
                                        concern.page())),
                        "/office/invoices/ksef"),
                Task.Group.of("deadlines", service.ofOperator(clerk, today, say), "/office/cases/deadlines"),
                Task.Group.of(
                        "orders",
                        orders.open(clerk).stream().map(order -> Task.of(order, clerk.role(), say)),
                        "/office/orders"),
                Task.Group.of("months", months(contracts, GasMonth.lastEndedBy(now), say), "/office/months"),
                Task.Group.of("credits", service.creditsToBill(clerk, now, say), "/office/cases/credits"),
                Task.Group.of("overdue", overdue(clerk, today, say), "/office/payments"),
                Task.Group.of("ending", ending(contracts, today, say), "/office/contracts?sort=ends"),
                Task.Group.of("warnings", warnings(clerk, GasDay.containing(now), say), "/office/tariffs"));
    }

    /** The last month if it has not been run, and any that is not settled. */
    private Stream<Task> months(List<Contract> contracts, GasMonth last, Wording say) {
        List<ActivityKind> activities =
                contracts.stream().map(Contract::activity).distinct().sorted().toList();
        List<RunReview> run = reviews.ofEveryMonth().stream()
                .filter(review -> activities.contains(review.activity()))
                .toList();
        Stream<Task> notRun = activities.stream()
                .filter(activity -> run.stream()
                        .noneMatch(review ->
                                review.activity() == activity && review.month().equals(last)))
                .map(activity -> month(activity, last, "home.not-run", say));
        Stream<Task> unsettled = run.stream()
                .filter(review ->
                        review.needsAttention() && review.repricedByUpgrade().isEmpty())
                .map(review -> month(
                        review.activity(),
                        review.month(),
                        review.isBilledAndChanged() ? "closing.changed" : "home.not-settled",
                        say));
        Stream<Task> repriced = run.stream()
                .filter(review ->
                        review.needsAttention() && !review.repricedByUpgrade().isEmpty())
                .map(review -> new Task(
                        say.label("activity", review.activity()),
                        say.month(review.month()),
                        new Value.State(Text.of("upgrade.differs"), Value.Tone.WARNING),
                        RunReview.UPGRADE_PAGE));
        return Stream.of(notRun, unsettled, repriced).flatMap(identity());
    }

    private static Task month(ActivityKind activity, GasMonth month, String stateKey, Wording say) {
        return new Task(
                say.label("activity", activity),
                say.month(month),
                new Value.State(Text.of(stateKey), Value.Tone.OPEN),
                RunReview.monthPage(activity, month));
    }

    private Stream<Task> overdue(SignedIn clerk, LocalDate today, Wording say) {
        Stream<Task> unmatched = Stream.of(bank.unmatchedCount(clerk.activities()))
                .filter(count -> count > 0)
                .map(count -> new Task(
                        say.key("bank.title"),
                        say.key("bank.to-match", count),
                        Value.plain(""),
                        "/office/payments/bank"));
        Stream<Task> documents = payments.unpaid(clerk).stream()
                .filter(balance -> balance.isOverdueOn(today))
                .map(balance -> Task.of(
                        balance,
                        "%s · %s zł".formatted(balance.buyerName(), say.money(balance.left())),
                        today,
                        "/office/invoices/%d/payments".formatted(balance.id())));
        return Stream.concat(unmatched, documents);
    }

    private Stream<Task> ending(List<Contract> contracts, LocalDate today, Wording say) {
        GasPeriod soon = GasPeriod.of(today, today.plusDays(DAYS_OF_NOTICE));
        Set<String> codes = contracts.stream().map(Contract::code).collect(toSet());
        Stream<Task> terms = contracts.stream()
                .filter(contract -> soon.contains(contract.term().to()))
                .map(contract -> ending(
                        contract.code(),
                        say.key("home.contract-ends"),
                        contract.term().to().date()));
        Stream<Task> securities = dossiers.securities().stream()
                .filter(security -> codes.contains(security.contract()))
                .flatMap(security -> security.to().filter(last -> soon.contains(new GasDay(last))).stream()
                        .map(last -> ending(
                                security.contract(), say.key("home.security-ends", security.reference()), last)));
        return Stream.concat(terms, securities);
    }

    private static Task ending(String contract, String what, LocalDate last) {
        return new Task(contract, what, Value.of(last), Links.contract(Role.CLERK.area(), contract));
    }

    private Stream<Task> warnings(SignedIn clerk, GasDay today, Wording say) {
        Stream<Task> ofTariffs = tariffs.timelines().stream()
                .filter(timeline -> clerk.activities().contains(timeline.activity()))
                .flatMap(timeline -> timeline.warningOn(today).stream()
                        .map(warning -> new Task(
                                say.label("activity", timeline.activity()),
                                say.text(warning),
                                Value.plain(""),
                                "/office/tariffs")));
        Stream<Task> ofMail = Stream.of(outbox.failures(clerk.activities()))
                .filter(count -> count > 0)
                .map(count -> new Task(
                        say.key("outbox.title"),
                        say.key("home.mail-failed", count),
                        Value.plain(""),
                        "/office/outbox?state=failed"));
        return Stream.concat(ofMail, ofTariffs);
    }
}
