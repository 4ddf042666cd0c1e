package pl.taryfa.web.access;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.Alteration;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.pages.NotFound;

/** Creates accounts, sets a clerk's activities, and switches accounts off and on. */
@Service
@Transactional
public class Accounts {

    /** Held by everything that changes accounts or their links. */
    static final String LOCK = "accounts";

    private final AccountRepository accounts;
    private final PartyStore parties;
    private final Locks locks;
    private final AuditTrail audit;

    Accounts(AccountRepository accounts, PartyStore parties, Locks locks, AuditTrail audit) {
        this.accounts = accounts;
        this.parties = parties;
        this.locks = locks;
        this.audit = audit;
    }

    /** What was typed, as logins are kept; empty if no login could be that. */
    public static Optional<String> loginIn(String typed) {
        return Optional.of(typed).filter(Account::couldExist).map(Account::normalized);
    }

    /** An account whose password someone else chose. People choose their own, through an invitation. */
    public void createWithPassword(String login, Role role, Optional<String> customer, String password, String actor) {
        create(login, role, customer, actor).setPasswordHash(Passwords.hash(password));
    }

    Account create(String login, Role role, Optional<String> customer, String actor) {
        locks.exclusive(LOCK);
        var account = new Account(login, role, customer);
        if (accounts.findByLogin(account.login()).isPresent()) {
            throw new Refusal("account.login-taken", account.login());
        }
        if (customer.isPresent() && parties.findCustomer(customer.get()).isEmpty()) {
            throw new Refusal("party.unknown-customer", customer.get());
        }
        audit.record(actor, "audit.account-created." + role.code(), account.login(), customer.orElse(""));
        return accounts.save(account);
    }

    /** Gives a clerk the rights to some activities and no others, which ends that clerk's sessions. */
    public Text setActivities(String login, Set<ActivityKind> activities, String actor) {
        locks.exclusive(LOCK);
        Account account = accounts.findByLogin(login).orElseThrow(NotFound::new);
        Set<ActivityKind> before = account.activities();
        account.setActivities(activities);
        for (ActivityKind activity : ActivityKind.all()) {
            if (before.contains(activity) != activities.contains(activity)) {
                audit.record(
                        actor,
                        (activities.contains(activity) ? "rights-given." : "rights-taken.") + activity.code(),
                        login);
            }
        }
        return Text.of("users.activities-saved", login);
    }

    /** Sets what a customer's user may do, which ends that user's sessions. */
    public Text setMandate(String login, Mandate mandate, String actor) {
        locks.exclusive(LOCK);
        Account account = accounts.findByLogin(login).orElseThrow(NotFound::new);
        if (!account.mandate().equals(Optional.of(mandate))) {
            Text before = Text.of("mandate." + account.mandate().orElse(mandate).code());
            account.setMandate(mandate);
            audit.recordChanges(
                    actor,
                    Text.of("mandate-given." + mandate.code(), login),
                    List.of(new Alteration(Text.of("altered.mandate"), before, Text.of("mandate." + mandate.code()))));
        }
        return Text.of("users.activities-saved", login);
    }

    Text setEnabled(long id, boolean enabled, String actor) {
        locks.exclusive(LOCK);
        Account account = accounts.findById(id).orElseThrow(NotFound::new);
        account.setEnabled(enabled, actor);
        String event = enabled ? "audit.account-enabled" : "audit.account-disabled";
        audit.record(actor, event, account.login());
        return Text.of(event, account.login());
    }

    /** For someone who has lost their authenticator, or is a new person at the OpenID provider. */
    Text resetSignIn(long id, String actor) {
        locks.exclusive(LOCK);
        Account account = accounts.findById(id).orElseThrow(NotFound::new);
        if (account.login().equals(actor)) {
            throw new Refusal("account.own-sign-in");
        }
        account.dropSecondFactor();
        account.dropSubject();
        audit.record(actor, "audit.sign-in-reset", account.login());
        return Text.of("audit.sign-in-reset", account.login());
    }

    /** An account as it would sign in now; empty if it could not. */
    public Optional<SignedIn> signedIn(String login) {
        return accounts.findByLogin(login).flatMap(Account::signIn);
    }

    /** The logins of the enabled clerks who have rights to an activity. */
    public List<String> clerksOf(ActivityKind activity) {
        return accounts.findAllByOrderByRoleAscLoginAsc().stream()
                .filter(account -> account.role() == Role.CLERK
                        && account.isEnabled()
                        && account.activities().contains(activity))
                .map(Account::login)
                .toList();
    }
}
