package pl.taryfa.web.bank;

import static java.util.stream.Collectors.toSet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.database.Names;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.payments.CustomerAccount;

/** The transfers in PostgreSQL. A clerk sees one only with the rights to every activity that uses its bank account. */
@Repository
class Transfers {
    private final JdbcClient jdbc;

    Transfers(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The newest first. */
    List<Transfer> within(Set<ActivityKind> own) {
        return where(
                "transfer.activities <@ ?::text[] order by booked_on desc, transfer.id desc", (Object) Names.of(own));
    }

    List<Transfer> unmatched(Set<ActivityKind> own) {
        return where(
                "transfer.activities <@ ?::text[] and customer is null and not set_aside order by transfer.id",
                (Object) Names.of(own));
    }

    Transfer require(long id, Set<ActivityKind> own) {
        return where("transfer.id = ? and transfer.activities <@ ?::text[]", id, Names.of(own)).stream()
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    /** Those of its day and amount, on its bank account or another of the same activities. */
    List<Transfer> bookedLike(Booking booking, Set<ActivityKind> activities) {
        return where(
                "(account = ? or transfer.activities && ?::text[]) and booked_on = ? and amount = ? order by transfer.id",
                booking.account(),
                Names.of(activities),
                booking.date(),
                booking.amount().zloty());
    }

    /** The customers that have given a bank account as theirs, or whose transfers have come from it. */
    Set<String> usersOf(String bankAccount) {
        return Set.copyOf(jdbc.sql("""
                select code from customer where iban = :account
                union select customer from bank_transfer where party_account = :account and :account <> '' and customer is not null
                """)
                .param("account", bankAccount)
                .query((row, number) -> row.getString(1))
                .list());
    }

    long add(long statementId, Booking booking, Set<ActivityKind> activities) {
        return jdbc.sql("""
                insert into bank_transfer (statement_id, account, activities, booked_on, amount, party, party_account, title, reference)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?) returning id
                """)
                .params(
                        statementId,
                        booking.account(),
                        Names.of(activities),
                        booking.date(),
                        booking.amount().zloty(),
                        booking.party(),
                        booking.partyAccount(),
                        booking.title(),
                        booking.reference())
                .query(Long.class)
                .single();
    }

    void assign(long id, CustomerAccount account, Optional<Match.Clue> clue) {
        jdbc.sql("update bank_transfer set customer = ?, activity = ?, clue = ?, set_aside = false where id = ?")
                .params(account.customer(), account.activity().name())
                .param(clue.map(Match.Clue::name).orElse(null))
                .param(id)
                .update();
    }

    void release(long id, boolean setAside) {
        jdbc.sql("update bank_transfer set customer = null, activity = null, clue = null, set_aside = ? where id = ?")
                .params(setAside, id)
                .update();
    }

    private List<Transfer> where(String condition, Object... values) {
        return jdbc.sql("""
                select transfer.*, format, amount + (select coalesce(sum(amount), 0) from payment where transfer_id = transfer.id) as unused
                from bank_transfer transfer join bank_statement on bank_statement.id = statement_id
                """ + " where " + condition)
                .params(values)
                .query((row, number) -> read(row))
                .list();
    }

    private static Transfer read(ResultSet row) throws SQLException {
        String activity = row.getString("activity");
        return new Transfer(
                row.getLong("id"),
                row.getLong("statement_id"),
                row.getString("format").equals(Statements.MT940),
                Stream.of((String[]) row.getArray("activities").getArray())
                        .map(ActivityKind::valueOf)
                        .collect(toSet()),
                new Booking(
                        row.getString("account"),
                        row.getObject("booked_on", LocalDate.class),
                        new Money(row.getBigDecimal("amount")),
                        row.getString("party"),
                        row.getString("party_account"),
                        row.getString("title"),
                        row.getString("reference"),
                        false),
                Optional.ofNullable(row.getString("customer"))
                        .map(customer -> new CustomerAccount(ActivityKind.valueOf(activity), customer)),
                row.getBoolean("set_aside"),
                Optional.ofNullable(row.getString("clue")).map(Match.Clue::valueOf),
                new Money(row.getBigDecimal("unused")));
    }
}
