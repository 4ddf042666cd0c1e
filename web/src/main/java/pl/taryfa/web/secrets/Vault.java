package pl.taryfa.web.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import pl.taryfa.common.text.Refusal;

/** Encrypts secrets for the database with a key that is kept outside it, so that a copy of the data reveals none. */
@Component
public class Vault {
    private static final int SHORTEST_KEY = 32;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String key;

    public Vault(@Value("${taryfa.secret-key:}") String key) {
        if (!key.isEmpty() && key.length() < SHORTEST_KEY) {
            throw new IllegalStateException(
                    "TARYFA_SECRETKEY must have at least %d characters.".formatted(SHORTEST_KEY));
        }
        this.key = key;
    }

    /** Throws a {@link Refusal} if the server has no key. */
    public byte[] lock(byte[] secret) {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        try {
            byte[] locked = cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(secret);
            return ByteBuffer.allocate(NONCE_BYTES + locked.length)
                    .put(nonce)
                    .put(locked)
                    .array();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("AES is not available", e);
        }
    }

    /** Throws a {@link Refusal} if it was locked with another key. */
    public byte[] unlock(byte[] locked) {
        try {
            return cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(locked, NONCE_BYTES))
                    .doFinal(locked, NONCE_BYTES, locked.length - NONCE_BYTES);
        } catch (GeneralSecurityException e) {
            throw new Refusal("vault.other-key");
        }
    }

    private Cipher cipher(int mode, byte[] nonce) throws GeneralSecurityException {
        if (key.isEmpty()) {
            throw new Refusal("vault.no-key");
        }
        Cipher aes = Cipher.getInstance("AES/GCM/NoPadding");
        aes.init(
                mode,
                new SecretKeySpec(Digests.sha256(key.getBytes(UTF_8)), "AES"),
                new GCMParameterSpec(TAG_BITS, nonce));
        return aes;
    }
}
