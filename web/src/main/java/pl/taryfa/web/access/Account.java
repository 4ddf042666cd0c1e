package pl.taryfa.web.access;

import static java.util.stream.Collectors.toCollection;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.secrets.Vault;

@Entity
class Account {

    private static final Pattern LOGIN = Pattern.compile("[a-z0-9][a-z0-9._@+-]{2,99}");

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String login;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String customer;

    @Enumerated(EnumType.STRING)
    private @Nullable Mandate mandate;

    private @Nullable String passwordHash;
    private boolean enabled;
    private List<String> activities = names(ActivityKind.all());

    private @Nullable String email;
    private byte @Nullable [] secondFactor;
    private long lastCodeStep;
    private @Nullable String openidSubject;
    private int sessionEdition;

    protected Account() {}

    Account(String login, Role role, Optional<String> customer) {
        this.login = normalized(login);
        this.role = role;
        this.customer = customer.orElse(null);
        this.mandate = role == Role.CUSTOMER ? Mandate.ORDERER : null;
        this.enabled = true;
        if (!LOGIN.matcher(this.login).matches()) {
            throw new Refusal("account.login-shape");
        }
        if ((role == Role.CUSTOMER) != customer.isPresent()) {
            throw new Refusal(customer.isPresent() ? "account.customer-unwanted" : "account.customer-missing");
        }
    }

    /** Logins ignore letter case and stray spaces. */
    static String normalized(String login) {
        return login.strip().toLowerCase(Locale.ROOT);
    }

    static boolean couldExist(String login) {
        return LOGIN.matcher(normalized(login)).matches();
    }

    void setPasswordHash(String hash) {
        passwordHash = hash;
        endSessions();
    }

    void setEmail(Optional<String> address) {
        email = address.orElse(null);
    }

    /** The secret is as the vault has locked it, and the step that of the code which confirmed it. */
    void setSecondFactor(byte[] locked, long step) {
        secondFactor = locked.clone();
        lastCodeStep = step;
        endSessions();
    }

    void dropSecondFactor() {
        secondFactor = null;
        endSessions();
    }

    /** True if it has no second factor, or for a code of now that has not been used. */
    boolean takesCode(String code, Vault vault, Instant now) {
        if (secondFactor == null) {
            return true;
        }
        Optional<Long> step =
                new Totp(vault.unlock(secondFactor)).stepOf(code, now).filter(found -> found > lastCodeStep);
        step.ifPresent(found -> lastCodeStep = found);
        return step.isPresent();
    }

    boolean hasPassword(String typed) {
        return Passwords.matches(typed, Optional.ofNullable(passwordHash));
    }

    /** A staff account belongs to the first subject that signs in as it, unless that would get round its second factor. */
    boolean admitsSubject(String subject) {
        if (role != Role.CUSTOMER && enabled && openidSubject == null && secondFactor == null) {
            openidSubject = subject;
        }
        return subject.equals(openidSubject);
    }

    void dropSubject() {
        openidSubject = null;
    }

    int sessionEdition() {
        return sessionEdition;
    }

    private void endSessions() {
        sessionEdition++;
    }

    void setEnabled(boolean enabled, String actor) {
        if (!enabled && login.equals(actor)) {
            throw new Refusal("account.own");
        }
        this.enabled = enabled;
        if (!enabled) {
            endSessions();
        }
    }

    void setActivities(Set<ActivityKind> chosen) {
        if (role != Role.CLERK) {
            throw new Refusal("account.activities-unwanted");
        }
        if (chosen.isEmpty()) {
            throw new Refusal("account.activities-missing");
        }
        if (!chosen.equals(activities())) {
            endSessions();
        }
        activities = names(chosen);
    }

    void setMandate(Mandate chosen) {
        if (role != Role.CUSTOMER) {
            throw new Refusal("account.mandate-unwanted");
        }
        mandate = chosen;
        endSessions();
    }

    /** Empty until it has a way to sign in, and while it is disabled. */
    Optional<SignedIn> signIn() {
        return enabled && (hasPassword() || usesOpenId())
                ? Optional.of(new SignedIn(
                        login, Objects.toString(passwordHash, ""), role, customer, activities(), mandate()))
                : Optional.empty();
    }

    /** Where a link that resets its password goes. */
    public Optional<String> email() {
        return Optional.ofNullable(email);
    }

    public boolean hasSecondFactor() {
        return secondFactor != null;
    }

    public boolean usesOpenId() {
        return openidSubject != null;
    }

    public long id() {
        return id;
    }

    public String login() {
        return login;
    }

    public Role role() {
        return role;
    }

    public Optional<String> customer() {
        return Optional.ofNullable(customer);
    }

    public Optional<Mandate> mandate() {
        return Optional.ofNullable(mandate);
    }

    public boolean isEnabled() {
        return enabled;
    }

    public boolean hasPassword() {
        return passwordHash != null;
    }

    public Set<ActivityKind> activities() {
        return activities.stream().map(ActivityKind::valueOf).collect(toCollection(TreeSet::new));
    }

    private static List<String> names(Set<ActivityKind> kinds) {
        return kinds.stream().sorted().map(ActivityKind::name).toList();
    }
}
