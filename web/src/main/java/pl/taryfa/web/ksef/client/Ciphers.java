package pl.taryfa.web.ksef.client;

import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.security.cert.CertificateFactory;
import java.security.spec.MGF1ParameterSpec;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import javax.crypto.spec.SecretKeySpec;
import pl.taryfa.web.secrets.Digests;

/** The hash and the two ciphers that KSeF prescribes. An instance is the key and vector of one session. */
public final class Ciphers {
    /** The JDK's own OAEP would use SHA-1 for the mask. */
    private static final OAEPParameterSpec OAEP =
            new OAEPParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, PSource.PSpecified.DEFAULT);

    private static final SecureRandom RANDOM = new SecureRandom();

    private final byte[] key = random(32);
    private final byte[] vector = random(16);

    Ciphers() {}

    /** SHA-256 in plain Base64, by which the API knows a file. */
    public static String hash(byte[] content) {
        return base64(Digests.sha256(content));
    }

    static String base64(byte[] content) {
        return Base64.getEncoder().encodeToString(content);
    }

    /** A short secret that only KSeF can read. */
    static String wrap(byte[] secret, Replies.PublicKey ofKsef) {
        try {
            Cipher rsa = Cipher.getInstance("RSA/ECB/OAEPPadding");
            var certificate = new ByteArrayInputStream(Base64.getDecoder().decode(ofKsef.certificate()));
            rsa.init(
                    Cipher.ENCRYPT_MODE,
                    CertificateFactory.getInstance("X.509")
                            .generateCertificate(certificate)
                            .getPublicKey(),
                    OAEP);
            return base64(rsa.doFinal(secret));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("KSeF's public key cannot be used", e);
        }
    }

    Requests.Encryption announcedTo(Replies.PublicKey ofKsef) {
        return new Requests.Encryption(wrap(key, ofKsef), base64(vector), ofKsef.publicKeyId());
    }

    /** The vector is announced with the key, and is not put before the ciphertext. */
    byte[] encrypt(byte[] content) {
        try {
            Cipher aes = Cipher.getInstance("AES/CBC/PKCS5Padding");
            aes.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new IvParameterSpec(vector));
            return aes.doFinal(content);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("AES is not available", e);
        }
    }

    private static byte[] random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
