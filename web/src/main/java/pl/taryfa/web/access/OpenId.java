package pl.taryfa.web.access;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** The staff's OpenID provider, if one is set. It is first asked about itself when someone signs in, so Taryfa starts without it. */
@Component
class OpenId implements ClientRegistrationRepository {
    private static final String NAME = "staff";
    private static final String EMAIL = "email";

    private final String issuer;
    private final String loginClaim;
    private final Supplier<ClientRegistration> registration;

    OpenId(
            @Value("${taryfa.oidc.issuer:}") String issuer,
            @Value("${taryfa.oidc.client-id:}") String clientId,
            @Value("${taryfa.oidc.client-secret:}") String clientSecret,
            @Value("${taryfa.oidc.login-claim:email}") String loginClaim) {
        if (!issuer.isEmpty() && clientId.isEmpty()) {
            throw new IllegalStateException("An OpenID issuer is set, so TARYFA_OIDC_CLIENTID must be too.");
        }
        this.issuer = issuer;
        this.loginClaim = loginClaim;
        this.registration = SingletonSupplier.of(() -> ClientRegistrations.fromOidcIssuerLocation(issuer)
                .registrationId(NAME)
                .clientId(clientId)
                .clientSecret(clientSecret)
                .scope("openid", "profile", EMAIL)
                .build());
    }

    boolean isOn() {
        return !issuer.isEmpty();
    }

    @Override
    public @Nullable ClientRegistration findByRegistrationId(String name) {
        return isOn() && name.equals(NAME) ? registration.get() : null;
    }

    String subjectOf(OidcUser user) {
        return issuer + " " + user.getSubject();
    }

    /** Anyone can claim an address that the provider has not verified. */
    Optional<String> loginOf(OidcUser user) {
        return Optional.ofNullable(user.getClaimAsString(loginClaim))
                .filter(login -> !loginClaim.equals(EMAIL) || Objects.equals(user.getEmailVerified(), true));
    }
}
