package pl.taryfa.web.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A one-time link that sets a password. Only the hash of its token is kept. */
@Entity
class Invitation {

    @Id
    private String tokenHash;

    /** Null in the link that creates the first admin. */
    @ManyToOne
    private @Nullable Account account;

    private Instant expiresAt;

    protected Invitation() {}

    Invitation(String tokenHash, @Nullable Account account, Instant expiresAt) {
        this.tokenHash = tokenHash;
        this.account = account;
        this.expiresAt = expiresAt;
    }

    Optional<Account> account() {
        return Optional.ofNullable(account);
    }

    boolean isValidAt(Instant now) {
        return now.isBefore(expiresAt) && (account == null || account.isEnabled());
    }
}
