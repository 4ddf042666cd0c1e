package pl.taryfa.web.api;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Accounts;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.secrets.Digests;

/** The API's tokens. Each acts with the rights that its account has at the moment of the request. */
@Service
@Transactional
class Tokens {
    private static final String PREFIX = "taryfa_";
    private static final int MOST_DAYS = 730;
    private static final int LONGEST_NAME = 60;

    record Token(
            long id,
            String login,
            String name,
            Instant createdAt,
            Instant expiresAt,
            @Nullable Instant usedAt) {}

    private final JdbcClient jdbc;
    private final Accounts accounts;
    private final AuditTrail audit;
    private final Clock clock;

    Tokens(JdbcClient jdbc, Accounts accounts, AuditTrail audit, Clock clock) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.audit = audit;
        this.clock = clock;
    }

    /** Gives the secret, which cannot be had again. */
    String create(String typedName, int days, String login) {
        String name = Cells.text(Cells.tidy(typedName), LONGEST_NAME);
        if (name.isEmpty() || days < 1 || days > MOST_DAYS) {
            throw new Refusal("tokens.name-and-days", MOST_DAYS);
        }
        String secret = PREFIX + Digests.newToken();
        jdbc.sql("insert into api_token (login, name, token_hash, created_at, expires_at) values (?, ?, ?, ?, ?)")
                .params(login, name, Digests.of(secret), now(), now().plusDays(days))
                .update();
        audit.record(login, "audit.token-created", name);
        return secret;
    }

    /** A user's own that still work; for an admin, everyone's. */
    List<Token> visibleTo(SignedIn user) {
        return jdbc.sql(
                        "select * from api_token where revoked_at is null and expires_at > ? and (? or login = ?) order by login, id")
                .params(now(), user.role() == Role.ADMIN, user.login())
                .query(Token.class)
                .list();
    }

    Text revoke(long id, SignedIn user) {
        Token token = visibleTo(user).stream()
                .filter(one -> one.id() == id)
                .findFirst()
                .orElseThrow(NotFound::new);
        jdbc.sql("update api_token set revoked_at = ? where id = ?")
                .params(now(), id)
                .update();
        audit.record(user.login(), "audit.token-revoked", token.name(), token.login());
        return Text.of("audit.token-revoked", token.name(), token.login());
    }

    Optional<SignedIn> bearerOf(String secret) {
        return jdbc.sql(
                        "update api_token set used_at = :now where token_hash = :hash and revoked_at is null and expires_at > :now returning login")
                .param("now", now())
                .param("hash", Digests.of(secret))
                .query(String.class)
                .optional()
                .flatMap(accounts::signedIn);
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
