package pl.taryfa.web.ksef.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.time.Instant;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.springframework.boot.ssl.pem.PemContent;
import pl.taryfa.common.text.Refusal;

/** A certificate with its private key: RSA, or ECDSA. */
public record Seal(X509Certificate certificate, PrivateKey key) implements Credential {
    private static final int NON_REPUDIATION = 1;
    private static final PSSParameterSpec PSS =
            new PSSParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, 32, PSSParameterSpec.TRAILER_FIELD_BC);

    /**
     * Reads one PKCS#12 file, or a certificate and a key in PEM, in one file or two.
     *
     * @throws Refusal if they cannot be read, or do not belong together
     */
    public static Seal read(List<byte[]> files, String password) {
        try {
            Seal seal = files.size() == 1 && !isPem(files.get(0))
                    ? fromKeyStore(files.get(0), password.toCharArray())
                    : fromPem(files, password);
            if (!seal.isAPair()) {
                throw new Refusal("ksef.key-of-another");
            }
            return seal;
        } catch (GeneralSecurityException | IOException | IllegalStateException | IllegalArgumentException e) {
            throw new Refusal("ksef.certificate-unreadable");
        }
    }

    /** The certificate and the unencrypted key, as {@link #read} takes them. */
    public byte[] toPem() {
        return (pem("CERTIFICATE", encodedCertificate()) + pem("PRIVATE KEY", key.getEncoded())).getBytes(UTF_8);
    }

    /** False for a certificate that KSeF issued for logging in, which cannot vouch for an invoice. */
    public boolean canSignOffline() {
        boolean[] usages = certificate.getKeyUsage();
        return usages == null || usages[NON_REPUDIATION];
    }

    public String serialNumber() {
        return HexFormat.of()
                .withUpperCase()
                .formatHex(certificate.getSerialNumber().toByteArray());
    }

    public Instant validUntil() {
        return certificate.getNotAfter().toInstant();
    }

    /** As QR code II wants it: RSA-PSS, or ECDSA with its two numbers joined. */
    public byte[] sign(byte[] content) {
        try {
            Signature signature = algorithm();
            signature.initSign(key);
            signature.update(content);
            return signature.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The key cannot sign", e);
        }
    }

    /** Leaves the key out of logs. */
    @Override
    public String toString() {
        return "certificate " + serialNumber();
    }

    boolean isRsa() {
        return key.getAlgorithm().equals("RSA");
    }

    byte[] encodedCertificate() {
        try {
            return certificate.getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The certificate cannot be encoded", e);
        }
    }

    private boolean isAPair() throws GeneralSecurityException {
        if (!certificate.getPublicKey().getAlgorithm().equals(key.getAlgorithm())) {
            return false;
        }
        byte[] sample = encodedCertificate();
        Signature check = algorithm();
        check.initVerify(certificate.getPublicKey());
        check.update(sample);
        return check.verify(sign(sample));
    }

    private Signature algorithm() throws GeneralSecurityException {
        if (!isRsa()) {
            return Signature.getInstance("SHA256withECDSAinP1363Format");
        }
        Signature pss = Signature.getInstance("RSASSA-PSS");
        pss.setParameter(PSS);
        return pss;
    }

    private static Seal fromKeyStore(byte[] file, char[] password) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(new ByteArrayInputStream(file), password);
        for (String alias : Collections.list(store.aliases())) {
            if (store.getKey(alias, password) instanceof PrivateKey found
                    && store.getCertificate(alias) instanceof X509Certificate its) {
                return new Seal(its, found);
            }
        }
        throw new KeyStoreException("It holds no private key");
    }

    private static Seal fromPem(List<byte[]> files, String password) {
        PemContent content = requireNonNull(PemContent.of(files.stream()
                .map(file -> isPem(file) ? new String(file, UTF_8) : pem("CERTIFICATE", file))
                .collect(joining("\n"))));
        return new Seal(content.getCertificates().get(0), requireNonNull(content.getPrivateKey(password)));
    }

    private static boolean isPem(byte[] file) {
        return new String(file, UTF_8).contains("-----BEGIN ");
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(der));
    }
}
