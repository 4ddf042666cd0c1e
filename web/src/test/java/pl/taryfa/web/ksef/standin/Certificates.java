package pl.taryfa.web.ksef.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PKCS8Generator;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8EncryptorBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import pl.taryfa.web.ksef.client.Seal;

/** Self-signed certificates, made anew for each run, and the files that they come in. */
public final class Certificates {
    private static final Map<String, Seal> MADE = new ConcurrentHashMap<>();

    private Certificates() {}

    /** The algorithm is RSA or EC. */
    public static Seal forLogin(String algorithm) {
        return of("login", algorithm, KeyUsage.digitalSignature);
    }

    public static Seal forOffline(String algorithm) {
        return of("offline", algorithm, KeyUsage.nonRepudiation);
    }

    static Seal ofMinistry(String name) {
        return of(name, "RSA", KeyUsage.keyEncipherment);
    }

    /** As KSeF issues them: a .crt, and a .key under a password. */
    public static List<byte[]> asPem(Seal seal, String password) throws Exception {
        var encryptor = new JceOpenSSLPKCS8EncryptorBuilder(PKCS8Generator.AES_256_CBC)
                .setPRF(PKCS8Generator.PRF_HMACSHA256)
                .setProvider(new BouncyCastleProvider())
                .setPassword(password.toCharArray())
                .build();
        return List.of(pem(seal.certificate()), pem(new JcaPKCS8Generator(seal.key(), encryptor)));
    }

    public static byte[] asPkcs12(Seal seal, String password) throws Exception {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("key", seal.key(), password.toCharArray(), new Certificate[] {seal.certificate()});
        var file = new ByteArrayOutputStream();
        store.store(file, password.toCharArray());
        return file.toByteArray();
    }

    private static Seal of(String name, String algorithm, int usage) {
        return MADE.computeIfAbsent(name + algorithm, unused -> {
            try {
                var generator = KeyPairGenerator.getInstance(algorithm);
                generator.initialize(algorithm.equals("RSA") ? 2048 : 256);
                KeyPair keys = generator.generateKeyPair();
                var subject = new X500Name("CN=" + name);
                var holder = new JcaX509v3CertificateBuilder(
                                subject,
                                new BigInteger("01F20A5D352AE590", 16),
                                Date.from(Instant.parse("2025-01-01T00:00:00Z")),
                                Date.from(Instant.parse("2099-01-01T00:00:00Z")),
                                subject,
                                keys.getPublic())
                        .addExtension(Extension.keyUsage, true, new KeyUsage(usage))
                        .build(new JcaContentSignerBuilder(
                                        algorithm.equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA")
                                .build(keys.getPrivate()));
                return new Seal(new JcaX509CertificateConverter().getCertificate(holder), keys.getPrivate());
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private static byte[] pem(Object content) throws IOException {
        var text = new StringWriter();
        try (var writer = new JcaPEMWriter(text)) {
            writer.writeObject(content);
        }
        return text.toString().getBytes(UTF_8);
    }
}
