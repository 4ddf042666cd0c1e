package pl.taryfa.web.access;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import pl.taryfa.web.secrets.Digests;

/** The way back in when no admin can sign in. It is open only to whoever can reach the database. */
public record Rescue(JdbcClient jdbc) {

    /** Refuses a database that this version has not migrated. */
    public static Rescue in(Connection connection) throws SQLException {
        JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
        if (!jdbc.sql("select to_regclass('access_policy') is not null")
                .query(Boolean.class)
                .single()) {
            throw new SQLException("The database is empty, or of an earlier version. Start this Taryfa on it once.");
        }
        return new Rescue(jdbc);
    }

    /**
     * Ends an account's sessions and drops its second factor and its OpenID subject. Gives the path of a link that sets its
     * password within an hour; empty if there is no such enabled account. It must run in a transaction.
     */
    public Optional<String> of(String typedLogin) {
        String login = Account.normalized(typedLogin);
        return jdbc.sql("""
                update account set second_factor = null, openid_subject = null, session_edition = session_edition + 1
                where login = ? and enabled returning id
                """).param(login).query(Long.class).optional().map(account -> {
            jdbc.sql("""
                    insert into audit_event (happened_at, actor, event)
                    values (now(), '(reset-sign-in)', jsonb_build_object('key', 'audit.sign-in-reset', 'args', jsonb_build_array(?::text)))
                    """).param(login).update();
            return newLink(account);
        });
    }

    private String newLink(long account) {
        String token = Digests.newToken();
        jdbc.sql("""
                insert into invitation values (?, ?, now() + interval '1 hour')
                on conflict (account_id) do update set token_hash = excluded.token_hash, expires_at = excluded.expires_at
                """).params(Digests.of(token), account).update();
        return Invitations.PATH + token;
    }
}
