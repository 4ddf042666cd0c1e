package pl.taryfa.web.access;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.Alteration;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.PartyLayouts;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.secrets.Vault;
import pl.taryfa.web.secrets.WallClock;

/** What users change about their own sign-in. Each change needs the password, and gives the account as it leaves it. */
@Service
public class OwnAccount {
    private static final Throttle.Limit OF_PASSWORD = new Throttle.Limit("own password", 5, Duration.ofMinutes(15));

    private final AccountRepository accounts;
    private final InvitationRepository invitations;
    private final AccessPolicy policy;
    private final Throttle throttle;
    private final Vault vault;
    private final Locks locks;
    private final AuditTrail audit;
    private final TransactionTemplate transaction;
    private final WallClock wall;

    OwnAccount(
            AccountRepository accounts,
            InvitationRepository invitations,
            AccessPolicy policy,
            Throttle throttle,
            Vault vault,
            Locks locks,
            AuditTrail audit,
            TransactionTemplate transaction,
            WallClock wall) {
        this.accounts = accounts;
        this.invitations = invitations;
        this.policy = policy;
        this.throttle = throttle;
        this.vault = vault;
        this.locks = locks;
        this.audit = audit;
        this.transaction = transaction;
        this.wall = wall;
    }

    public boolean hasPassword(String login) {
        return accounts.findByLogin(login).filter(Account::hasPassword).isPresent();
    }

    /** Throws a {@link Refusal} unless that is the account's password, or it signs in only by OpenID. */
    public void confirm(String login, String current) {
        if (hasPassword(login)) {
            change(login, current, account -> {});
        }
    }

    Account changePassword(String login, String current, String password, String repeated) {
        return change(login, current, account -> {
            account.setPasswordHash(Passwords.confirmedHash(password, repeated));
            invitations.deleteByAccount(account);
            audit.record(login, "audit.password-set");
        });
    }

    Account changeEmail(String login, String current, String typed) {
        Optional<String> address =
                Optional.of(Cells.tidy(typed)).filter(not(String::isEmpty)).map(PartyLayouts.EMAIL_FORMAT.parser());
        return change(login, current, account -> {
            var alteration =
                    Alteration.of(Text.of("column.email"), account.email().orElse(""), address.orElse(""));
            account.setEmail(address);
            invitations.deleteByAccount(account);
            audit.recordChanges(login, Text.of("audit.email-set"), List.of(alteration));
        });
    }

    /** The code shows that the app has the secret. */
    Account enrol(String login, String current, byte[] lockedSecret, String code) {
        return change(login, current, account -> {
            long step = new Totp(vault.unlock(lockedSecret))
                    .stepOf(code, wall.clock().instant())
                    .filter(found -> !account.hasSecondFactor())
                    .orElseThrow(() -> new Refusal("account.code-wrong"));
            account.setSecondFactor(lockedSecret, step);
            audit.record(login, "audit.second-factor-set");
        });
    }

    Account dropSecondFactor(String login, String current, String code) {
        return change(login, current, account -> {
            if (!account.takesCode(code, vault, wall.clock().instant())) {
                throw new Refusal("account.code-wrong");
            }
            account.dropSecondFactor();
            audit.record(login, "audit.second-factor-dropped");
        });
    }

    boolean mustHaveSecondFactor(Account account) {
        return account.role() != Role.CUSTOMER && policy.staffNeedSecondFactor();
    }

    /** A refused attempt is counted outside the transaction that it rolls back. */
    private Account change(String login, String current, Consumer<Account> change) {
        if (!throttle.allows(OF_PASSWORD, login)) {
            throw new Refusal("login.throttled");
        }
        Account changed = requireNonNull(transaction.execute(status -> {
            locks.exclusive(Accounts.LOCK);
            Account account = accounts.findByLogin(login)
                    .filter(found -> found.hasPassword(current))
                    .orElseThrow(() -> new Refusal("account.password-wrong"));
            change.accept(account);
            return account;
        }));
        throttle.forgive(OF_PASSWORD, login);
        return changed;
    }
}
