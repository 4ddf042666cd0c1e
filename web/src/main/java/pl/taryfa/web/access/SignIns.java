package pl.taryfa.web.access;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.secrets.Vault;
import pl.taryfa.web.secrets.WallClock;

/** Decides who is signing in. A refusal never tells which part was wrong, or whether the login exists. */
@Service
class SignIns {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    /** The strictest is for one address, so that a stranger elsewhere cannot so easily lock an account's owner out. */
    private static final Throttle.Limit OF_LOGIN_AT_ADDRESS = new Throttle.Limit("login at address", 5, WINDOW);

    private static final Throttle.Limit OF_ADDRESS = new Throttle.Limit("address", 50, WINDOW);
    private static final Throttle.Limit OF_LOGIN = new Throttle.Limit("login", 25, WINDOW);

    /** Too many attempts have failed of late. */
    static final class Throttled extends AuthenticationException {
        Throttled() {
            super("Too many attempts");
        }
    }

    private final AccountRepository accounts;
    private final InvitationRepository invitations;
    private final Throttle throttle;
    private final Vault vault;
    private final Locks locks;
    private final AuditTrail audit;
    private final TransactionTemplate transaction;
    private final WallClock wall;

    SignIns(
            AccountRepository accounts,
            InvitationRepository invitations,
            Throttle throttle,
            Vault vault,
            Locks locks,
            AuditTrail audit,
            TransactionTemplate transaction,
            WallClock wall) {
        this.accounts = accounts;
        this.invitations = invitations;
        this.throttle = throttle;
        this.vault = vault;
        this.locks = locks;
        this.audit = audit;
        this.transaction = transaction;
        this.wall = wall;
    }

    /** Throws an {@link AuthenticationException} unless all fit. */
    Account byPassword(String typedLogin, String password, String code, String address) {
        String login = Account.normalized(typedLogin);
        Optional<Account> known = Accounts.loginIn(login).flatMap(accounts::findByLogin);
        // A new password starts a new edition, and so lifts a lock-out.
        String target = known.map(Account::sessionEdition).orElse(0) + " " + login;
        List<Map.Entry<Throttle.Limit, String>> limits = List.of(
                Map.entry(OF_LOGIN_AT_ADDRESS, target + " " + address),
                Map.entry(OF_ADDRESS, address),
                Map.entry(OF_LOGIN, target));
        if (!limits.stream().allMatch(limit -> throttle.allows(limit.getKey(), limit.getValue()))) {
            throw new Throttled();
        }
        boolean fits = known.map(account -> account.hasPassword(password))
                .orElseGet(() -> Passwords.matches(password, Optional.empty()));
        Account admitted = known.flatMap(checked -> decide(checked, fits, code, address))
                .orElseThrow(() -> new BadCredentialsException("Refused"));
        limits.forEach(limit -> throttle.forgive(limit.getKey(), limit.getValue()));
        return admitted;
    }

    /** The staff account that a subject is known as or, the first time, whose login the provider has named. */
    @Transactional
    Optional<Account> byOpenId(String subject, Optional<String> login, String address) {
        locks.exclusive(Accounts.LOCK);
        Optional<Account> account = accounts.findByOpenidSubject(subject)
                .or(() -> login.flatMap(Accounts::loginIn).flatMap(accounts::findByLogin))
                .filter(found -> found.admitsSubject(subject) && found.isEnabled());
        account.ifPresent(found -> {
            invitations.deleteByAccount(found);
            audit.record(found.login(), "audit.signed-in-by-openid", address);
        });
        return account;
    }

    /** The slow check of the password comes before the lock, so the account must not have changed since. */
    private Optional<Account> decide(Account checked, boolean passwordFits, String code, String address) {
        return requireNonNull(transaction.execute(status -> {
            locks.exclusive(Accounts.LOCK);
            Optional<Account> admitted = accounts.findById(checked.id())
                    .filter(account ->
                            passwordFits && account.isEnabled() && account.sessionEdition() == checked.sessionEdition())
                    .filter(account -> takesCode(account, code));
            audit.record(checked.login(), admitted.isPresent() ? "audit.signed-in" : "audit.sign-in-refused", address);
            return admitted;
        }));
    }

    private boolean takesCode(Account account, String code) {
        try {
            return account.takesCode(code, vault, wall.clock().instant());
        } catch (Refusal noKey) {
            LoggerFactory.getLogger(SignIns.class)
                    .error("The second factor of {} cannot be read with this server's key", account.login());
            return false;
        }
    }
}
