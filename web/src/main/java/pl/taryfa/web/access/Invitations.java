package pl.taryfa.web.access;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.secrets.Digests;

/** One-time links. Nobody but its owner ever knows an account's password, and there is no default one. */
@Service
@Transactional
public class Invitations {

    static final String PATH = "/invitation/";

    private static final Duration VALIDITY = Duration.ofDays(7);

    static final Duration VALIDITY_OF_RESET = Duration.ofHours(1);

    /** A link that resets a password, and the address that it is for. */
    public record Reset(String login, String email, String path) {}

    /** A link as it is shown, once, to whoever passes it on. */
    record Link(String login, String path) {

        /** Puts it on the next page, and says so. */
        Text show(RedirectAttributes redirect) {
            redirect.addFlashAttribute(
                    "link",
                    ServletUriComponentsBuilder.fromCurrentContextPath()
                            .path(path)
                            .toUriString());
            return Text.of("users.link-made", login);
        }
    }

    private final InvitationRepository invitations;
    private final AccountRepository accountRepository;
    private final Accounts accounts;
    private final Locks locks;
    private final AuditTrail audit;
    private final Clock clock;

    Invitations(
            InvitationRepository invitations,
            AccountRepository accountRepository,
            Accounts accounts,
            Locks locks,
            AuditTrail audit,
            Clock clock) {
        this.invitations = invitations;
        this.accountRepository = accountRepository;
        this.accounts = accounts;
        this.locks = locks;
        this.audit = audit;
        this.clock = clock;
    }

    /** While there is no admin: the path of a new link that creates one. It replaces any earlier such link. */
    public Optional<String> forFirstAdmin() {
        locks.exclusive(Accounts.LOCK);
        return accountRepository.existsByRole(Role.ADMIN) ? Optional.empty() : Optional.of(issue(null));
    }

    /** The activities count only for a clerk. */
    Link invite(String login, Role role, Optional<String> customer, Set<ActivityKind> activities, String actor) {
        Account account = accounts.create(login, role, customer, actor);
        if (role == Role.CLERK && !activities.equals(account.activities())) {
            accounts.setActivities(account.login(), activities, actor);
        }
        return new Link(account.login(), issue(account));
    }

    Link inviteToPortal(String login, Optional<String> customer, Mandate mandate, String actor) {
        Link link = invite(login, Role.CUSTOMER, customer, ActivityKind.all(), actor);
        accounts.setMandate(link.login(), mandate, actor);
        return link;
    }

    /** A new link for someone who lost theirs, or their password. */
    Link renew(long accountId, String actor) {
        locks.exclusive(Accounts.LOCK);
        Account account = accountRepository.findById(accountId).orElseThrow(NotFound::new);
        audit.record(actor, "audit.link-renewed", account.login());
        return new Link(account.login(), issue(account));
    }

    /** Empty for a login that is unknown or disabled, has no password or no address, or has a link that outlasts this one. */
    public Optional<Reset> forReset(String login) {
        locks.exclusive(Accounts.LOCK);
        return accountRepository
                .findByLogin(login)
                .filter(account -> account.isEnabled() && account.hasPassword())
                .filter(account -> !invitations.existsByAccountAndExpiresAtAfter(
                        account, clock.instant().plus(VALIDITY_OF_RESET)))
                .flatMap(account -> account.email().map(address -> {
                    audit.record(login, "audit.reset-mailed", address);
                    return new Reset(login, address, issue(account, VALIDITY_OF_RESET));
                }));
    }

    Optional<Invitation> find(String token) {
        return invitations.findById(Digests.of(token)).filter(invitation -> invitation.isValidAt(clock.instant()));
    }

    /** Sets the password and uses up the link. The login counts only in the first admin's link. */
    void accept(String token, String login, String password) {
        locks.exclusive(Accounts.LOCK);
        Invitation invitation = find(token).orElseThrow(() -> new Refusal("invitation.spent"));
        Account account = invitation
                .account()
                .orElseGet(() -> accounts.create(login, Role.ADMIN, Optional.empty(), Account.normalized(login)));
        account.setPasswordHash(Passwords.hash(password));
        invitations.delete(invitation);
        audit.record(account.login(), "audit.password-set");
    }

    private String issue(@Nullable Account account) {
        return issue(account, VALIDITY);
    }

    private String issue(@Nullable Account account, Duration validity) {
        String token = Digests.newToken();
        invitations.deleteByAccount(account);
        invitations.flush();
        invitations.save(
                new Invitation(Digests.of(token), account, clock.instant().plus(validity)));
        return PATH + token;
    }
}
