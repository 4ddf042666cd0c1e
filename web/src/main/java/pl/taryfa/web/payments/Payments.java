package pl.taryfa.web.payments;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.InvoiceSummary;

/** A document is unpaid until the payments recorded against it add up to its gross amount. */
@Service
@Transactional
public class Payments {

    /** One that stands. A refund is negative. */
    record Payment(long id, LocalDate paidOn, BigDecimal amount, String recordedBy) {}

    private final JdbcClient jdbc;
    private final InvoiceArchive archive;
    private final Locks locks;
    private final AuditTrail audit;
    private final Clock clock;

    Payments(JdbcClient jdbc, InvoiceArchive archive, Locks locks, AuditTrail audit, Clock clock) {
        this.jdbc = jdbc;
        this.archive = archive;
        this.locks = locks;
        this.audit = audit;
        this.clock = clock;
    }

    /** The documents that a user may see and that have anything left, the earliest due first. */
    public List<Balance> unpaid(SignedIn user) {
        return jdbc.sql("""
                        select * from (
                            select *, gross_change - (select coalesce(sum(amount), 0) from payment where invoice_id = invoice.id) as remaining
                            from invoice
                            where kind in ('INVOICE', 'CORRECTION') and activity = any (?) and coalesce(customer = ?, true)) as documents
                        where remaining <> 0
                        order by due_date, id
                        """)
                .param(user.activities().stream().map(ActivityKind::name).toArray(String[]::new))
                .param(user.customerCode())
                .query((row, number) -> new Balance(
                        row.getLong("id"),
                        row.getString("number"),
                        row.getString("contract"),
                        row.getString("buyer_name"),
                        row.getObject("due_date", LocalDate.class),
                        new Money(row.getBigDecimal("gross_change")),
                        new Money(row.getBigDecimal("remaining"))))
                .list();
    }

    /** Records money that went the way that the document says, up to what is left of it. */
    public Text record(InvoiceSummary invoice, LocalDate paidOn, Money amount, String actor) {
        takeTurn(invoice);
        Money left = leftOf(invoice);
        if (amount.isZero() || amount.isAbove(left.absolute())) {
            throw new Refusal("payments.amount", left.absolute());
        }
        requirePast(paidOn);
        insert(invoice, paidOn, left.isNegative() ? amount.negated() : amount, null, actor);
        return audited(actor, "audit.payment-recorded", amount, invoice);
    }

    /** For documents that were settled outside Taryfa: records what is left of each as paid on its due date. */
    public Text settleDueBy(LocalDate day, SignedIn clerk) {
        requirePast(day);
        List<Balance> due = unpaid(clerk).stream()
                .filter(balance -> !balance.dueDate().isAfter(day))
                .toList();
        for (Balance balance : due) {
            InvoiceSummary invoice = archive.summary(balance.id(), clerk);
            record(invoice, balance.dueDate(), balance.left().absolute(), clerk.login());
        }
        return Text.of("payments.settled", due.size());
    }

    Text reverse(InvoiceSummary invoice, long paymentId, String actor) {
        takeTurn(invoice);
        Payment payment = of(invoice).stream()
                .filter(one -> one.id() == paymentId)
                .findFirst()
                .orElseThrow(() -> new Refusal("payments.gone"));
        var amount = new Money(payment.amount());
        insert(invoice, payment.paidOn(), amount.negated(), paymentId, actor);
        return audited(actor, "audit.payment-reversed", amount.absolute(), invoice);
    }

    List<Payment> of(InvoiceSummary invoice) {
        return jdbc.sql("""
                        select * from payment
                        where invoice_id = ? and reverses is null and not exists (select from payment later where later.reverses = payment.id)
                        order by paid_on, id
                        """).param(invoice.id()).query(Payment.class).list();
    }

    Money leftOf(InvoiceSummary invoice) {
        return invoice.totals().gross().minus(Money.sum(of(invoice), payment -> new Money(payment.amount())));
    }

    private void requirePast(LocalDate day) {
        if (day.isAfter(new ClockTime(clock.instant()).date())) {
            throw new Refusal("payments.future");
        }
    }

    private void takeTurn(InvoiceSummary invoice) {
        locks.exclusive("payments " + invoice.id());
    }

    private void insert(InvoiceSummary invoice, LocalDate paidOn, Money amount, @Nullable Long reverses, String actor) {
        jdbc.sql(
                        "insert into payment (invoice_id, paid_on, amount, recorded_at, recorded_by, reverses) values (?, ?, ?, ?, ?, ?)")
                .params(invoice.id(), paidOn, amount.zloty(), clock.instant().atOffset(ZoneOffset.UTC), actor)
                .param(reverses)
                .update();
    }

    private Text audited(String actor, String event, Money amount, InvoiceSummary invoice) {
        audit.record(actor, event, amount, invoice.number());
        return Text.of(event, amount, invoice.number());
    }
}
