package pl.taryfa.web.ksef;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.database.Names;
import pl.taryfa.web.ksef.client.KsefClient.Session;
import tools.jackson.databind.json.JsonMapper;

/** The deliveries in PostgreSQL. Whoever changes one first takes a turn, and reads it again. */
@Repository
class Deliveries {
    /** A step on a document's way. Its actor is empty for the job. */
    record Event(Instant happenedAt, String actor, Text event) {}

    private static final String ALL = """
            select id, number, activity, seller_nip, month, contract, buyer_name, issue_date, corrected_number,
                   coalesce(state, 'UNSENT') as state, offline, session, batch, closed, mishaps, cause, corrects_hash,
                   encode(sha256, 'base64') as hash, coalesce(qr_address, '') as qr_address, ksef_number,
                   receipt is not null as has_receipt
            from invoice join current_xml on current_xml.invoice_id = id
            left join ksef_delivery on ksef_delivery.invoice_id = id
            """;

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final Locks locks;
    private final Clock clock;

    Deliveries(JdbcClient jdbc, JsonMapper json, Locks locks, Clock clock) {
        this.jdbc = jdbc;
        this.json = json;
        this.locks = locks;
        this.clock = clock;
    }

    void takeTurn() {
        locks.exclusive("ksef");
    }

    /** Empty for what is no tax document. */
    Optional<Delivery> find(long id) {
        return where("id = ?", id).stream().findFirst();
    }

    List<Delivery> of(GasMonth month) {
        return where("month = ? order by id", month.firstDate());
    }

    /** The newest first. */
    List<Delivery> of(Set<ActivityKind> activities) {
        return where("activity = any (?) order by id desc", (Object) Names.of(activities));
    }

    List<Delivery> onTheirWay(Set<ActivityKind> activities) {
        return where("state in ('WAITING', 'SENT', 'REJECTED') and activity = any (?) order by id", (Object)
                Names.of(activities));
    }

    List<Delivery> in(Delivery.State state, String nip) {
        return where("state = ? and seller_nip = ? order by id", state.name(), nip);
    }

    /** The invoice that a correction corrects. */
    Optional<Delivery> originalOf(Delivery correction) {
        return correction
                .corrected()
                .flatMap(number -> where(
                                "month = ? and contract = ? and number = ? and id < ? order by id desc",
                                correction.month().firstDate(),
                                correction.contract(),
                                number,
                                correction.id())
                        .stream()
                        .findFirst());
    }

    Optional<Delivery> numbered(KsefNumber number) {
        return where("ksef_number = ?", number.value()).stream().findFirst();
    }

    /** Accepted ones whose receipt is missing and has not been asked for lately. */
    List<Delivery> lackingReceipts(String nip, Duration lately, int most) {
        return where("""
                state = 'ACCEPTED' and receipt is null and session is not null and seller_nip = ?
                and coalesce(receipt_asked <= ?, true) order by receipt_asked nulls first, id limit ?
                """, nip, now().minus(lately), most);
    }

    Optional<byte[]> receiptOf(long id) {
        return jdbc.sql("select receipt from ksef_delivery where invoice_id = ? and receipt is not null")
                .param(id)
                .query((row, number) -> row.getBytes(1))
                .optional();
    }

    List<Event> historyOf(long id) {
        return jdbc.sql("select * from ksef_event where invoice_id = ? order by id")
                .param(id)
                .query((row, number) -> new Event(
                        row.getTimestamp("happened_at").toInstant(),
                        row.getString("actor"),
                        json.readValue(row.getString("event"), Text.class)))
                .list();
    }

    /** Starts a document's way afresh, in a state that needs no more than its name. */
    void start(long id, Delivery.State state, Connection connection) {
        jdbc.sql("""
                insert into ksef_delivery (invoice_id, state, offline, qr_address) values (?, ?, ?, ?)
                on conflict (invoice_id) do update
                set state = excluded.state, qr_address = excluded.qr_address, session = null, closed = false, mishaps = 0,
                    cause = null, ksef_number = null, accepted_on = null
                """)
                .params(id, state.name(), connection.mode() == Mode.OFFLINE24, connection.qrAddress())
                .update();
    }

    void correctsHash(long id, String hash) {
        set(id, "corrects_hash = ?", hash);
    }

    void putIn(long id, Session session, boolean offline) {
        set(
                id,
                "state = 'SENT', session = ?, batch = ?, closed = false, offline = ?",
                session.reference(),
                session.batch(),
                offline);
    }

    void closed(Session session) {
        jdbc.sql("update ksef_delivery set closed = true where session = ? and state = 'SENT'")
                .param(session.reference())
                .update();
    }

    void requeue(long id, int mishaps) {
        set(id, "state = 'WAITING', mishaps = ?", mishaps);
    }

    void reject(long id, Text cause) {
        set(id, "state = 'REJECTED', cause = ?::jsonb", json.writeValueAsString(cause));
    }

    /** The session is the one that accepted it, and is empty for a number that was typed in. */
    void accept(long id, KsefNumber number, Optional<String> session) {
        set(
                id,
                "state = 'ACCEPTED', ksef_number = ?, accepted_on = ?, session = ?",
                number.value(),
                number.acceptedOn(),
                session.orElse(null));
    }

    void receiptAsked(long id, Optional<byte[]> receipt) {
        set(id, "receipt = ?::bytea, receipt_asked = ?", receipt.orElse(null), now());
    }

    void log(long id, String actor, Text event) {
        jdbc.sql("insert into ksef_event (invoice_id, happened_at, actor, event) values (?, ?, ?, ?::jsonb)")
                .params(id, now(), actor, json.writeValueAsString(event))
                .update();
    }

    private void set(long id, String assignments, @Nullable Object... values) {
        jdbc.sql("update ksef_delivery set " + assignments + " where invoice_id = ?")
                .params(values)
                .param(id)
                .update();
    }

    private List<Delivery> where(String condition, Object... values) {
        return jdbc.sql(ALL + " where " + condition)
                .params(values)
                .query((row, number) -> read(row))
                .list();
    }

    private Delivery read(ResultSet row) throws SQLException {
        boolean batch = row.getBoolean("batch");
        return new Delivery(
                row.getLong("id"),
                row.getString("number"),
                ActivityKind.valueOf(row.getString("activity")),
                row.getString("seller_nip"),
                GasMonth.containing(row.getObject("month", LocalDate.class)),
                row.getString("contract"),
                row.getString("buyer_name"),
                row.getObject("issue_date", LocalDate.class),
                Optional.ofNullable(row.getString("corrected_number")),
                Delivery.State.valueOf(row.getString("state")),
                row.getBoolean("offline"),
                Optional.ofNullable(row.getString("session")).map(reference -> new Session(reference, batch)),
                row.getBoolean("closed"),
                row.getInt("mishaps"),
                Optional.ofNullable(row.getString("cause")).map(cause -> json.readValue(cause, Text.class)),
                Optional.ofNullable(row.getString("corrects_hash")),
                row.getString("hash"),
                row.getString("qr_address"),
                Optional.ofNullable(row.getString("ksef_number")).map(KsefNumber::new),
                row.getBoolean("has_receipt"));
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
