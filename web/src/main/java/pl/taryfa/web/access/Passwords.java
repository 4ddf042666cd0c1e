package pl.taryfa.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import pl.taryfa.common.text.Refusal;

/** What a password must be, and how it is kept. */
final class Passwords {

    private static final PasswordEncoder ENCODER = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    /** Of the usual cost, and of no password. */
    private static final String NOBODYS = "{bcrypt}$2a$10$" + ".".repeat(53);

    private static final int SHORTEST = 12;
    /** All that bcrypt reads. */
    private static final int MOST_BYTES = 72;

    private Passwords() {}

    /** Takes as long where there is no hash, so that the time does not tell which logins exist. */
    static boolean matches(String typed, Optional<String> hash) {
        return typed.getBytes(UTF_8).length <= MOST_BYTES
                && ENCODER.matches(typed, hash.orElse(NOBODYS))
                && hash.isPresent();
    }

    static String confirmedHash(String password, String repeated) {
        if (!password.equals(repeated)) {
            throw new Refusal("account.passwords-differ");
        }
        return hash(password);
    }

    static String hash(String password) {
        if (password.length() < SHORTEST || password.getBytes(UTF_8).length > MOST_BYTES) {
            throw new Refusal("account.password-length", SHORTEST, MOST_BYTES);
        }
        return requireNonNull(ENCODER.encode(password));
    }
}
