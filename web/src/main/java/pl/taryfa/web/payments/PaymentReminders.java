package pl.taryfa.web.payments;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.invoices.KsefMarks;
import pl.taryfa.web.mail.Correspondence;
import pl.taryfa.web.pages.Wording;

/** Reminds customers of what is overdue, at most once a day for an account. */
@Service
@Transactional
public class PaymentReminders {
    private final Receivables receivables;
    private final PartyStore parties;
    private final Correspondence mail;
    private final JdbcClient jdbc;
    private final AuditTrail audit;
    private final Clock clock;
    private final int everyDays;

    PaymentReminders(
            Receivables receivables,
            PartyStore parties,
            Correspondence mail,
            JdbcClient jdbc,
            AuditTrail audit,
            Clock clock,
            @Value("${taryfa.payment-reminder-days:0}") int everyDays) {
        this.receivables = receivables;
        this.parties = parties;
        this.mail = mail;
        this.jdbc = jdbc;
        this.audit = audit;
        this.clock = clock;
        this.everyDays = everyDays;
    }

    /** The job's reminders, if they are switched on. */
    public void sendDue() {
        if (everyDays > 0) {
            sendEvery(everyDays);
        }
    }

    /** To those that have been in arrears for some days, and not reminded for as many. */
    void sendEvery(int days) {
        Map<CustomerAccount, LocalDate> last = lastSent();
        inArrears(ActivityKind.all())
                .filter(ageing -> ageing.overdue().stream().anyMatch(item -> item.daysOverdueOn(today()) >= days))
                .filter(ageing ->
                        !last.getOrDefault(ageing.account(), LocalDate.MIN).isAfter(today().minusDays(days)))
                .filter(this::hasAddress)
                .forEach(this::remind);
    }

    /** A clerk's, to the chosen accounts that are in arrears. */
    Text send(Predicate<CustomerAccount> chosen, SignedIn clerk) {
        Map<Boolean, List<Ageing>> byAddress = inArrears(clerk.activities())
                .filter(one -> chosen.test(one.account()))
                .collect(Collectors.partitioningBy(this::hasAddress));
        int sent = 0;
        for (Ageing ageing : requireNonNull(byAddress.get(true))) {
            if (remind(ageing)) {
                audit.record(
                        clerk.login(),
                        "audit.payment-reminder",
                        ageing.account().customer(),
                        ageing.account().activity().series());
                sent++;
            }
        }
        String unreached = requireNonNull(byAddress.get(false)).stream()
                .map(ageing -> ageing.account().customer())
                .distinct()
                .collect(joining(", "));
        return unreached.isEmpty()
                ? Text.of("accounts.reminded", sent)
                : Text.of("accounts.reminded-but", sent, unreached);
    }

    Map<CustomerAccount, LocalDate> lastSent() {
        return jdbc
                .sql("select activity, customer, max(sent_on) from payment_reminder group by 1, 2")
                .query((row, number) -> Map.entry(
                        new CustomerAccount(ActivityKind.valueOf(row.getString(1)), row.getString(2)),
                        row.getObject(3, LocalDate.class)))
                .list()
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private Stream<Ageing> inArrears(Set<ActivityKind> activities) {
        return Ageing.of(receivables.open(activities, Optional.empty()), today()).values().stream()
                .filter(Ageing::isInArrears);
    }

    private boolean hasAddress(Ageing ageing) {
        return parties.findCustomer(ageing.account().customer())
                .flatMap(Customer::email)
                .isPresent();
    }

    private boolean remind(Ageing ageing) {
        CustomerAccount account = ageing.account();
        boolean first = jdbc.sql("insert into payment_reminder values (?, ?, ?) on conflict do nothing")
                        .params(account.activity().name(), account.customer(), today())
                        .update()
                == 1;
        if (first) {
            Operator seller = requireNonNull(
                    parties.load().operators().get(account.activity().code()));
            mail.toCustomer(
                    account.customer(),
                    new Correspondence.Message(
                            account.activity(),
                            Text.of("dunning.subject"),
                            say -> letter(ageing, seller, say),
                            account.page("")));
        }
        return first;
    }

    private static List<String> letter(Ageing ageing, Operator seller, Wording say) {
        List<String> lines =
                new ArrayList<>(List.of(say.text(Text.of("dunning.opening", seller.name(), ageing.today())), ""));
        for (Receivable item : ageing.overdue()) {
            String title = KsefMarks.paymentTitle(item.number(), item.ksefNumber());
            lines.add(say.text(Text.of("dunning.item", title, item.dueDate(), item.left())));
        }
        lines.add("");
        if (!ageing.credit().isZero()) {
            lines.add(say.text(Text.of("dunning.credit", ageing.credit().absolute())));
        }
        lines.add(say.key("dunning.closing", say.account(seller.iban())));
        return lines;
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
