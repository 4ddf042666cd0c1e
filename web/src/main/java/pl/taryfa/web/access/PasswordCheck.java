package pl.taryfa.web.access;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;

/** The login form: a password and, for an account that has a second factor, its code. */
record PasswordCheck(SignIns signIns) implements AuthenticationProvider {
    /** What the form sends besides the login and the password. */
    record Extras(String code, String address) {
        static Extras of(HttpServletRequest request) {
            return new Extras(Objects.toString(request.getParameter("code"), ""), request.getRemoteAddr());
        }

        /** Leaves the code out of logs. */
        @Override
        public String toString() {
            return address;
        }
    }

    /** Its principal is the {@link Account}, for which {@link SignInFlow} then gives a ticket. */
    @Override
    public Authentication authenticate(Authentication form) {
        var extras = (Extras) requireNonNull(form.getDetails());
        Account account = signIns.byPassword(
                form.getName(), String.valueOf(form.getCredentials()), extras.code(), extras.address());
        return UsernamePasswordAuthenticationToken.authenticated(account, null, List.of());
    }

    @Override
    public boolean supports(Class<?> type) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
    }
}
