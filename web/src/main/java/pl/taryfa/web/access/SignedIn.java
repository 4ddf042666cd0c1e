package pl.taryfa.web.access;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.userdetails.UserDetails;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;

/**
 * The user behind a request.
 *
 * @param activities those that a clerk has rights to; all of them for any other role
 */
public record SignedIn(
        String login,
        String passwordHash,
        Role role,
        @Nullable String customerCode,
        Set<ActivityKind> activities) implements UserDetails {

    public SignedIn(String login, String passwordHash, Role role, @Nullable String customerCode) {
        this(login, passwordHash, role, customerCode, ActivityKind.all());
    }

    /** A customer's own contracts, or those of a clerk's activities. */
    public List<Contract> contractsAmong(Parties parties) {
        return parties.contracts().values().stream()
                .filter(contract -> activities.contains(contract.activity()))
                .filter(contract -> customer().map(contract.customer()::equals).orElse(true))
                .toList();
    }

    /** The one customer whose data this user may see; empty for staff. */
    public Optional<String> customer() {
        return Optional.ofNullable(customerCode);
    }

    @Override
    public Collection<GrantedAuthority> getAuthorities() {
        return AuthorityUtils.createAuthorityList("ROLE_" + role.name());
    }

    @Override
    public String getPassword() {
        return passwordHash;
    }

    @Override
    public String getUsername() {
        return login;
    }

    /** Leaves the hash out of logs. */
    @Override
    public String toString() {
        return login;
    }
}
