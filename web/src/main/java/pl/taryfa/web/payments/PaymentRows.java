package pl.taryfa.web.payments;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.money.Money;

/** Payments in PostgreSQL. Rows are only ever added. */
@Repository
class PaymentRows {
    private final JdbcClient jdbc;
    private final Clock clock;

    PaymentRows(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    List<Payment> of(Receivable.Ref item) {
        return where("one.%s = ?".formatted(columnOf(item)), item.id());
    }

    List<Payment> of(CustomerAccount account) {
        return where(
                "(one.kind, one.item_id) in (select kind, id from receivable where activity = ? and customer = ?)",
                account.activity().name(),
                account.customer());
    }

    Optional<Payment> find(long id) {
        return where("one.id = ?", id).stream().findFirst();
    }

    /** True if interest on it, or on the other side of its offset, is on a note. */
    boolean isOnInterestNote(long id) {
        return jdbc.sql("""
                select exists (
                    select from payment one join payment side on side.id = one.id or side.pair = one.pair
                    join interest_decision on payment_id = side.id
                    where one.id = ? and interest_decision.note_id is not null)
                """).param(id).query(Boolean.class).single();
    }

    void add(Receivable.Ref item, LocalDate paidOn, Money amount, Optional<UUID> pair, String actor) {
        jdbc.sql(
                        "insert into payment (%s, paid_on, amount, pair, recorded_at, recorded_by) values (?, ?, ?, ?::uuid, ?, ?)"
                                .formatted(columnOf(item)))
                .params(item.id(), paidOn, amount.zloty())
                .param(pair.orElse(null))
                .params(now(), actor)
                .update();
    }

    /** Both sides of an offset go together. */
    void reverse(long id, String actor) {
        jdbc.sql("""
                insert into payment (invoice_id, note_id, transfer_id, paid_on, amount, reverses, recorded_at, recorded_by)
                select invoice_id, note_id, transfer_id, paid_on, -amount, id, ?, ?
                from payment where id = ? or pair = (select pair from payment where id = ?)
                """).params(now(), actor, id, id).update();
    }

    private List<Payment> where(String condition, Object... values) {
        return jdbc.sql("""
                select one.*, other.kind as other_kind, other.item_id as other_id
                from standing_payment one left join standing_payment other on other.pair = one.pair and other.id <> one.id
                """ + " where " + condition + " order by one.paid_on, one.id")
                .params(values)
                .query((row, number) -> new Payment(
                        row.getLong("id"),
                        refIn(row, "kind", "item_id").orElseThrow(),
                        row.getObject("paid_on", LocalDate.class),
                        new Money(row.getBigDecimal("amount")),
                        row.getString("recorded_by"),
                        refIn(row, "other_kind", "other_id")))
                .list();
    }

    private static Optional<Receivable.Ref> refIn(ResultSet row, String kindColumn, String idColumn)
            throws SQLException {
        long id = row.getLong(idColumn);
        return Optional.ofNullable(row.getString(kindColumn))
                .map(kind -> new Receivable.Ref(Receivable.Kind.valueOf(kind), id));
    }

    private static String columnOf(Receivable.Ref item) {
        return switch (item.kind()) {
            case DOCUMENT -> "invoice_id";
            case NOTE -> "note_id";
            case TRANSFER -> "transfer_id";
        };
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
