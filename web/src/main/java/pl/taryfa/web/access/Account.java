package pl.taryfa.web.access;

import static java.util.stream.Collectors.toCollection;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;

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
    }

    void setEnabled(boolean enabled, String actor) {
        if (!enabled && login.equals(actor)) {
            throw new Refusal("account.own");
        }
        this.enabled = enabled;
    }

    void setActivities(Set<ActivityKind> chosen) {
        if (role != Role.CLERK) {
            throw new Refusal("account.activities-unwanted");
        }
        if (chosen.isEmpty()) {
            throw new Refusal("account.activities-missing");
        }
        activities = names(chosen);
    }

    void setMandate(Mandate chosen) {
        if (role != Role.CUSTOMER) {
            throw new Refusal("account.mandate-unwanted");
        }
        mandate = chosen;
    }

    /** Empty until it has a password, and while it is disabled. */
    Optional<SignedIn> signIn() {
        return Optional.ofNullable(passwordHash)
                .filter(hash -> enabled)
                .map(hash -> new SignedIn(login, hash, role, customer, activities(), mandate()));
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
