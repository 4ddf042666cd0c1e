package pl.taryfa.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Base32;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import pl.taryfa.web.pages.QrCode;

/** The one-time codes of RFC 6238, as authenticator apps make them: SHA-1, six digits and 30 seconds. */
final class Totp {
    private static final int STEP_SECONDS = 30;
    private static final int SECRET_BYTES = 20;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final byte[] secret;

    Totp(byte[] secret) {
        this.secret = secret.clone();
    }

    static byte[] newSecret() {
        byte[] secret = new byte[SECRET_BYTES];
        RANDOM.nextBytes(secret);
        return secret;
    }

    /** The time step that a code is of. One either side is allowed, for clocks that differ. */
    Optional<Long> stepOf(String typed, Instant now) {
        byte[] code = typed.replace(" ", "").getBytes(UTF_8);
        long step = now.getEpochSecond() / STEP_SECONDS;
        return Stream.of(step + 1, step, step - 1)
                .filter(near -> MessageDigest.isEqual(codeOf(near).getBytes(UTF_8), code))
                .findFirst();
    }

    String codeOf(long step) {
        byte[] mac = new HmacUtils(HmacAlgorithms.HMAC_SHA_1, secret)
                .hmac(ByteBuffer.allocate(Long.BYTES).putLong(step).array());
        int truncated = ByteBuffer.wrap(mac).getInt(mac[mac.length - 1] & 0xF) & Integer.MAX_VALUE;
        return String.format(Locale.ROOT, "%06d", truncated % 1_000_000);
    }

    /** What an app scans, with the key to type in as its caption. */
    QrCode forApp(String login) {
        String key = new Base32().encodeToString(secret);
        return new QrCode(
                "otpauth://totp/Taryfa:%s?secret=%s&issuer=Taryfa".formatted(URLEncoder.encode(login, UTF_8), key),
                key);
    }
}
