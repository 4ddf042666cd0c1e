package pl.taryfa.web.access;

import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.userdetails.UserDetails;

/** The user behind a request. */
public record SignedIn(
        String login,
        String passwordHash,
        Role role,
        @Nullable String customerCode) implements UserDetails {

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
