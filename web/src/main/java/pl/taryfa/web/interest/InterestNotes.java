package pl.taryfa.web.interest;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.ContractTerms;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.database.Names;
import pl.taryfa.web.mail.Correspondence;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.payments.CustomerAccount;
import pl.taryfa.web.payments.Payments;
import pl.taryfa.web.payments.Receivables;
import tools.jackson.databind.json.JsonMapper;

/** Finds late payments, and puts each on one note or waives it. */
@Service
@Transactional
class InterestNotes {
    /** Money counts up to what later corrections have left of its invoice or correction. Offsets and interest bear no interest. */
    private static final String UNDECIDED = """
            select * from (
              select paid.id, activity, customer, number, due_date, paid.paid_on, least(paid.amount, gross_change
                + (select least(sum(gross_change), 0) from invoice later
                   where (later.contract, later.month, later.corrected_number) = (invoice.contract, invoice.month, coalesce(invoice.corrected_number, invoice.number))
                            and later.id > invoice.id)
                - coalesce(sum(paid.amount) over earlier, 0)) as amount
              from standing_payment paid join invoice on invoice.id = paid.invoice_id
              where activity = any (?) and (select in_force from receivable item where item.kind = 'DOCUMENT' and item.id = invoice.id)
                  and not exists (select from payment other where other.pair = paid.pair and other.id <> paid.id and other.transfer_id is null)
                window earlier as (partition by invoice.id order by paid.paid_on, paid.id rows between unbounded preceding and 1 preceding)) money
            where amount > 0 and paid_on > due_date and not exists (select from interest_decision where payment_id = money.id)
            order by customer, activity, paid_on, id
            """;

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final RowStore rows;
    private final Payments payments;
    private final Receivables receivables;
    private final PartyStore store;
    private final Correspondence mail;
    private final AuditTrail audit;
    private final Clock clock;

    InterestNotes(
            JdbcClient jdbc,
            JsonMapper json,
            RowStore rows,
            Payments payments,
            Receivables receivables,
            PartyStore store,
            Correspondence mail,
            AuditTrail audit,
            Clock clock) {
        this.jdbc = jdbc;
        this.json = json;
        this.rows = rows;
        this.payments = payments;
        this.receivables = receivables;
        this.store = store;
        this.mail = mail;
        this.audit = audit;
        this.clock = clock;
    }

    InterestRates rates() {
        return InterestRates.in(rows);
    }

    List<LatePayment> undecided(Set<ActivityKind> own) {
        return jdbc
                .sql(UNDECIDED)
                .param(Names.of(own))
                .query((row, number) -> new LatePayment(
                        row.getLong("id"),
                        accountIn(row),
                        row.getString("number"),
                        row.getObject("due_date", LocalDate.class),
                        row.getObject("paid_on", LocalDate.class),
                        new Money(row.getBigDecimal("amount"))))
                .list()
                .stream()
                .filter(LatePayment::isLate)
                .toList();
    }

    /** Those that a user may see, the newest first. */
    List<InterestNote> of(SignedIn user) {
        return jdbc.sql(
                        "select * from interest_note where activity = any (?) and coalesce(customer = ?, true) order by id desc")
                .param(Names.of(user.activities()))
                .param(user.customerCode())
                .query((row, number) -> new InterestNote(
                        row.getLong("id"),
                        row.getString("number"),
                        accountIn(row),
                        row.getObject("issue_date", LocalDate.class),
                        row.getObject("due_date", LocalDate.class),
                        json.readValue(row.getString("content"), InterestNote.Content.class),
                        Optional.ofNullable(row.getObject("cancelled_on", LocalDate.class))))
                .list();
    }

    InterestNote require(long id, SignedIn user) {
        return of(user).stream().filter(note -> note.id() == id).findFirst().orElseThrow(NotFound::new);
    }

    /** One note for each account among the chosen payments, or none at all. */
    Text issue(Collection<Long> chosen, SignedIn clerk) {
        Map<CustomerAccount, List<LatePayment>> byAccount =
                take(chosen, clerk).stream().collect(groupingBy(LatePayment::account, LinkedHashMap::new, toList()));
        byAccount.forEach((account, late) -> issue(account, late, clerk.login()));
        return Text.of("interest.issued", byAccount.size());
    }

    Text waive(Collection<Long> chosen, SignedIn clerk) {
        List<LatePayment> late = take(chosen, clerk);
        for (LatePayment payment : late) {
            decide(payment, Optional.empty());
            audit.record(clerk.login(), "audit.interest-waived", payment.amount(), payment.document());
        }
        return Text.of("interest.waived", late.size());
    }

    /** Its payments become undecided again. */
    Text cancel(long id, SignedIn clerk) {
        payments.takeTurn();
        InterestNote note = require(id, clerk);
        if (receivables
                .find(note.ref())
                .filter(item -> item.left().equals(item.amount()))
                .isEmpty()) {
            throw new Refusal("interest.cannot-cancel");
        }
        jdbc.sql("update interest_note set cancelled_on = ? where id = ?")
                .params(today(), id)
                .update();
        jdbc.sql("delete from interest_decision where note_id = ?").param(id).update();
        return announce(note.account(), id, clerk.login(), Text.of("audit.interest-cancelled", note.number()));
    }

    private List<LatePayment> take(Collection<Long> chosen, SignedIn clerk) {
        payments.takeTurn();
        List<LatePayment> late = undecided(clerk.activities()).stream()
                .filter(payment -> chosen.contains(payment.id()))
                .toList();
        if (late.isEmpty()) {
            throw new Refusal("interest.none-chosen");
        }
        return late;
    }

    private void issue(CustomerAccount account, List<LatePayment> late, String clerk) {
        Parties parties = store.load();
        Operator seller =
                requireNonNull(parties.operators().get(account.activity().code()));
        Customer buyer = requireNonNull(parties.customers().get(account.customer()));
        InterestRates rates = rates();
        var content = new InterestNote.Content(
                new InterestNote.Party(seller.name(), seller.address(), seller.nip()),
                seller.iban(),
                new InterestNote.Party(buyer.name(), buyer.address(), buyer.fullTaxId()),
                late.stream()
                        .flatMap(payment -> payment.interest(rates).stream())
                        .toList());
        if (content.total().isZero()) {
            throw new Refusal("interest.nothing-to-charge", buyer.name());
        }
        String number = nextNumber(account.activity());
        LocalDate due = ContractTerms.USUAL.dueDate(today());
        long id = jdbc.sql("""
                insert into interest_note (number, activity, customer, seller_nip, issue_date, due_date, amount, content, issued_by)
                values (?, ?, ?, ?, ?, ?, ?, ?::jsonb, ?) returning id
                """)
                .params(
                        number,
                        account.activity().name(),
                        account.customer(),
                        seller.nip(),
                        today(),
                        due,
                        content.total().zloty(),
                        json.writeValueAsString(content),
                        clerk)
                .query(Long.class)
                .single();
        late.forEach(payment -> decide(payment, Optional.of(id)));
        announce(account, id, clerk, Text.of("audit.interest-noted", number, content.total(), due));
    }

    private String nextNumber(ActivityKind activity) {
        String series = "%s-ODS/%d/".formatted(activity.series(), today().getYear());
        long issued = jdbc.sql("select count(*) from interest_note where starts_with(number, ?)")
                .param(series)
                .query(Long.class)
                .single();
        return String.format(Locale.ROOT, "%s%05d", series, issued + 1);
    }

    private void decide(LatePayment payment, Optional<Long> note) {
        jdbc.sql("insert into interest_decision values (?, ?)")
                .param(payment.id())
                .param(note.orElse(null))
                .update();
    }

    private Text announce(CustomerAccount account, long id, String clerk, Text event) {
        audit.record(clerk, event.key(), event.args().toArray());
        mail.toCustomer(
                account.customer(),
                new Correspondence.Message(
                        account.activity(),
                        Text.of("interest.note", event.args().get(0)),
                        say -> List.of(say.text(event)),
                        "/payments/interest/" + id));
        return event;
    }

    private static CustomerAccount accountIn(ResultSet row) throws SQLException {
        return new CustomerAccount(ActivityKind.valueOf(row.getString("activity")), row.getString("customer"));
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
