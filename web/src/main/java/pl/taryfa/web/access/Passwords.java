package pl.taryfa.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import pl.taryfa.common.text.Refusal;

/** What a password must be, and how it is kept. */
final class Passwords {

    static final PasswordEncoder ENCODER = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    private static final int SHORTEST = 12;
    /** All that bcrypt reads. */
    private static final int MOST_BYTES = 72;

    private Passwords() {}

    static String hash(String password) {
        if (password.length() < SHORTEST || password.getBytes(UTF_8).length > MOST_BYTES) {
            throw new Refusal("account.password-length", SHORTEST, MOST_BYTES);
        }
        return requireNonNull(ENCODER.encode(password));
    }
}
