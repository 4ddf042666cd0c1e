package pl.taryfa.web.payments;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Spellings;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.database.Names;
import pl.taryfa.web.pages.NotFound;

/** Reads what is on customers' accounts, the earliest first. */
@Repository
public class Receivables {
    private final JdbcClient jdbc;

    Receivables(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<Receivable> find(Receivable.Ref ref) {
        return where("kind = ? and id = ?", ref.kind().name(), ref.id()).stream()
                .findFirst();
    }

    /** Throws {@link NotFound} unless the user may see it. */
    public Receivable require(Receivable.Ref ref, SignedIn user) {
        return find(ref).filter(item -> item.account().isVisibleTo(user)).orElseThrow(NotFound::new);
    }

    public List<Receivable> of(CustomerAccount account) {
        return where("activity = ? and customer = ?", account.activity().name(), account.customer());
    }

    /** Those that have anything left. */
    public List<Receivable> open(Set<ActivityKind> activities, Optional<String> customer) {
        return where(
                "remaining <> 0 and activity = any (?) and coalesce(customer = ?, true)",
                Names.of(activities),
                customer.orElse(null));
    }

    /** Documents and notes, settled or not, whose number or KSeF number some text holds once only its letters and digits are kept. */
    public List<Receivable> mentionedIn(String text, Set<ActivityKind> activities) {
        String bare = Spellings.folded(text).toUpperCase(Locale.ROOT);
        return where("""
                kind <> 'TRANSFER' and activity = any (?)
                and (strpos(?, translate(number, '/-', '')) > 0 or strpos(?, translate(ksef_number, '-', '')) > 0)
                """, Names.of(activities), bare, bare);
    }

    private List<Receivable> where(String condition, @Nullable Object... values) {
        return jdbc.sql("select * from receivable where " + condition + " order by date, kind, id")
                .params(values)
                .query((row, number) -> new Receivable(
                        new Receivable.Ref(Receivable.Kind.valueOf(row.getString("kind")), row.getLong("id")),
                        row.getString("number"),
                        new CustomerAccount(ActivityKind.valueOf(row.getString("activity")), row.getString("customer")),
                        row.getString("seller_nip"),
                        row.getObject("date", LocalDate.class),
                        row.getObject("due_date", LocalDate.class),
                        new Money(row.getBigDecimal("amount")),
                        new Money(row.getBigDecimal("remaining")),
                        Optional.ofNullable(row.getString("ksef_number")),
                        row.getBoolean("in_force")))
                .list();
    }
}
