package pl.taryfa.web.access;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import pl.taryfa.web.secrets.Digests;

/** The way back in when no admin can sign in. It is open only to whoever can reach the database. */
public record Rescue(JdbcClient jdbc, Clock clock) {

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
                    values (?, '(reset-sign-in)', jsonb_build_object('key', 'audit.sign-in-reset', 'args', jsonb_build_array(?::text)))
                    """).params(now(), login).update();
            return newLink(account);
        });
    }

    private String newLink(long account) {
        String token = Digests.newToken();
        jdbc.sql("""
                insert into invitation values (?, ?, ?)
                on conflict (account_id) do update set token_hash = excluded.token_hash, expires_at = excluded.expires_at
                """)
                .params(Digests.of(token), account, now().plus(Invitations.VALIDITY_OF_RESET))
                .update();
        return Invitations.PATH + token;
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
