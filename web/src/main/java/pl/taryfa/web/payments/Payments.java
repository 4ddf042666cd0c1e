package pl.taryfa.web.payments;

import static java.util.Comparator.naturalOrder;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.audit.OffsetEvent;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.database.Names;
import pl.taryfa.web.invoices.InvoiceSummary;

/** Settles receivables: by a payment that a clerk types in, or by setting two of them against each other. */
@Service
@Transactional
public class Payments {
    private final JdbcClient jdbc;
    private final Receivables receivables;
    private final PaymentRows rows;
    private final Locks locks;
    private final AuditTrail audit;
    private final Clock clock;

    Payments(JdbcClient jdbc, Receivables receivables, PaymentRows rows, Locks locks, AuditTrail audit, Clock clock) {
        this.jdbc = jdbc;
        this.receivables = receivables;
        this.rows = rows;
        this.locks = locks;
        this.audit = audit;
        this.clock = clock;
    }

    /** The documents that a user may see and that have anything left, the earliest due first. */
    public List<Balance> unpaid(SignedIn user) {
        return jdbc.sql("""
                        select item.*, contract, buyer_name from receivable item join invoice using (id)
                        where item.kind = 'DOCUMENT' and remaining <> 0 and item.activity = any (?) and coalesce(item.customer = ?, true)
                        order by item.due_date, id
                        """)
                .param(Names.of(user.activities()))
                .param(user.customerCode())
                .query((row, number) -> new Balance(
                        row.getLong("id"),
                        row.getString("number"),
                        row.getString("contract"),
                        row.getString("buyer_name"),
                        row.getObject("due_date", LocalDate.class),
                        new Money(row.getBigDecimal("amount")),
                        new Money(row.getBigDecimal("remaining"))))
                .list();
    }

    /** From here to the commit, nobody else changes what is left of anything. */
    public void takeTurn() {
        locks.exclusive("payments");
    }

    /** Records money that went the way that the document says, up to what is left of it. */
    public Text record(InvoiceSummary invoice, LocalDate paidOn, Money amount, String actor) {
        return record(documentOf(invoice.id()), paidOn, amount, actor);
    }

    Text record(Receivable.Ref ref, LocalDate paidOn, Money amount, String actor) {
        takeTurn();
        Receivable item = current(ref);
        requireWithin(amount, item.left().absolute());
        requirePast(paidOn);
        rows.add(ref, paidOn, inDirectionOf(item, amount), Optional.empty(), actor);
        return audited(actor, "audit.payment-recorded", amount, item.number());
    }

    /** For documents that were settled outside Taryfa: records what is left of each as paid on its due date. */
    public Text settleDueBy(LocalDate day, SignedIn clerk) {
        requirePast(day);
        takeTurn();
        List<Balance> due = unpaid(clerk).stream()
                .filter(balance -> !balance.dueDate().isAfter(day))
                .toList();
        due.forEach(balance -> record(
                documentOf(balance.id()), balance.dueDate(), balance.left().absolute(), clerk.login()));
        return Text.of("payments.settled", due.size());
    }

    /** Settles the same amount of both, on the day from which both existed. */
    public Text offset(Receivable.Ref one, Receivable.Ref other, Money amount, String actor) {
        takeTurn();
        List<Receivable> sides = List.of(current(one), current(other));
        if (!sides.get(0).canBeSetAgainst(sides.get(1))) {
            throw new Refusal("payments.cannot-offset");
        }
        requireWithin(amount, sides.get(0).sharedWith(sides.get(1)));
        LocalDate day = sides.stream().map(Receivable::date).max(naturalOrder()).orElseThrow();
        Optional<UUID> pair = Optional.of(UUID.randomUUID());
        sides.forEach(side -> rows.add(side.ref(), day, inDirectionOf(side, amount), pair, actor));
        Text event = OffsetEvent.of(amount, sides.get(0).asSide(), sides.get(1).asSide());
        audit.recordChanges(actor, event, List.of());
        return event;
    }

    /** Offsets all that can be, which may be nothing. */
    public void offsetFully(Receivable.Ref one, Receivable.Ref other, String actor) {
        takeTurn();
        Receivable first = current(one);
        Receivable second = current(other);
        if (first.canBeSetAgainst(second)) {
            offset(one, other, first.sharedWith(second), actor);
        }
    }

    /** Sets a document against the correction that annuls it, and frees whatever was set against it before. */
    public void cancelOut(InvoiceSummary annulled, InvoiceSummary correction, String actor) {
        takeTurn();
        Receivable.Ref document = documentOf(annulled.id());
        rows.of(document).stream()
                .filter(payment -> payment.against().isPresent())
                .forEach(offset -> undo(offset, actor));
        offsetFully(document, documentOf(correction.id()), actor);
    }

    Text reverse(Receivable.Ref ref, long paymentId, String actor) {
        takeTurn();
        Payment payment = rows.find(paymentId)
                .filter(one -> one.settles().equals(ref))
                .orElseThrow(() -> new Refusal("payments.gone"));
        if (!current(ref).inForce()
                && payment.against().filter(other -> !current(other).inForce()).isPresent()) {
            throw new Refusal("payments.annulled");
        }
        return undo(payment, actor);
    }

    private Text undo(Payment payment, String actor) {
        if (rows.isOnInterestNote(payment.id())) {
            throw new Refusal("payments.on-interest-note");
        }
        rows.reverse(payment.id(), actor);
        return audited(
                actor,
                "audit.payment-reversed",
                payment.amount().absolute(),
                current(payment.settles()).number());
    }

    static Receivable.Ref documentOf(long id) {
        return new Receivable.Ref(Receivable.Kind.DOCUMENT, id);
    }

    private Receivable current(Receivable.Ref ref) {
        return receivables.find(ref).orElseThrow(() -> new Refusal("payments.cannot-offset"));
    }

    private static Money inDirectionOf(Receivable item, Money amount) {
        return item.left().isNegative() ? amount.negated() : amount;
    }

    private static void requireWithin(Money amount, Money most) {
        if (!amount.isAbove(Money.ZERO) || amount.isAbove(most)) {
            throw new Refusal("payments.amount", most);
        }
    }

    private void requirePast(LocalDate day) {
        if (day.isAfter(new ClockTime(clock.instant()).date())) {
            throw new Refusal("payments.future");
        }
    }

    private Text audited(String actor, String event, Object... args) {
        audit.record(actor, event, args);
        return Text.of(event, args);
    }
}
