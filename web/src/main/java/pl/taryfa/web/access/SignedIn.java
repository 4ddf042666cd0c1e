package pl.taryfa.web.access;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.userdetails.UserDetails;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.pages.NotFound;

/**
 * The user behind a request.
 *
 * @param activities those that a clerk has rights to; all of them for any other role
 * @param mandate empty for staff
 */
public record SignedIn(
        String login,
        String passwordHash,
        Role role,
        @Nullable String customerCode,
        Set<ActivityKind> activities,
        Optional<Mandate> mandate)
        implements UserDetails {

    public SignedIn(
            String login, String passwordHash, Role role, @Nullable String customerCode, Set<ActivityKind> activities) {
        this(
                login,
                passwordHash,
                role,
                customerCode,
                activities,
                Optional.of(Mandate.ORDERER).filter(usual -> role == Role.CUSTOMER));
    }

    public SignedIn(String login, String passwordHash, Role role, @Nullable String customerCode) {
        this(login, passwordHash, role, customerCode, ActivityKind.all());
    }

    /** A customer's own contracts, or those of a clerk's activities. */
    public List<Contract> contractsAmong(Parties parties) {
        return parties.contracts().values().stream().filter(this::maySee).toList();
    }

    public boolean maySee(Contract contract) {
        return activities.contains(contract.activity())
                && customer().map(contract.customer()::equals).orElse(true);
    }

    /** One of those, by its code. Throws {@link NotFound} for any other. */
    public Contract contract(String code, Parties parties) {
        return contractsAmong(parties).stream()
                .filter(contract -> contract.code().equals(code))
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    public boolean mayOrder() {
        return has(Mandate.ORDERER);
    }

    /** False for a customer's viewer. */
    public boolean mayWrite() {
        return isStaff() || mayOrder();
    }

    public boolean isStaff() {
        return role != Role.CUSTOMER;
    }

    public boolean mayInvite() {
        return has(Mandate.ADMINISTRATOR);
    }

    /** The one customer whose data this user may see; empty for staff. */
    public Optional<String> customer() {
        return Optional.ofNullable(customerCode);
    }

    public Authentication asAuthentication() {
        return UsernamePasswordAuthenticationToken.authenticated(this, null, getAuthorities());
    }

    @Override
    public Collection<GrantedAuthority> getAuthorities() {
        Stream<String> mandates = Stream.of(Mandate.values()).filter(this::has).map(Mandate::authority);
        return AuthorityUtils.createAuthorityList(
                Stream.concat(Stream.of("ROLE_" + role.name()), mandates).toList());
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

    private boolean has(Mandate needed) {
        return mandate.filter(own -> own.includes(needed)).isPresent();
    }
}
