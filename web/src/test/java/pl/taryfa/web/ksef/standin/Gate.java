package pl.taryfa.web.ksef.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.MGF1ParameterSpec;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.crypto.Cipher;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import pl.taryfa.web.ksef.client.Seal;
import tools.jackson.databind.JsonNode;

/** The stand-in's keys and logins. It decrypts tokens and checks signatures with none of the client's code. */
public final class Gate {
    public static final String TOKEN = "20260101-EC-0000000000-0000000000-00|nip-9995282425|made-up-for-tests";

    private static final String XADES = "http://uri.etsi.org/01903/v1.3.2#";
    private static final long TIMESTAMP = 1_775_023_200_000L;

    private final Set<String> challenges = new HashSet<>();
    private final Map<String, Integer> logins = new HashMap<>();
    private final Set<String> accessTokens = new HashSet<>();
    private final Set<String> refreshTokens = new HashSet<>();
    private Seal key = Certificates.ofMinistry("first");

    public void rotateKey() {
        key = Certificates.ofMinistry("second");
    }

    public void expireAccessTokens() {
        accessTokens.clear();
    }

    public void expireRefreshTokens() {
        refreshTokens.clear();
    }

    Optional<Reply> answer(Call call) throws Exception {
        return Optional.ofNullable(
                switch (call.route()) {
                    case "GET /security/public-key-certificates" ->
                        new Reply(200, List.of(published("KsefTokenEncryption"), published("SymmetricKeyEncryption")));
                    case "POST /auth/challenge" ->
                        new Reply(
                                200,
                                Map.of(
                                        "challenge",
                                        issue(challenges),
                                        "timestamp",
                                        Reply.NOW,
                                        "timestampMs",
                                        TIMESTAMP,
                                        "clientIp",
                                        "127.0.0.1"));
                    case "POST /auth/ksef-token" -> byToken(call.json());
                    case "POST /auth/xades-signature" -> started(isSigned(call.body()) ? 200 : 460);
                    case "GET /auth/*" ->
                        new Reply(
                                200,
                                Map.of(
                                        "startDate",
                                        Reply.NOW,
                                        "authenticationMethod",
                                        "Token",
                                        "status",
                                        Reply.status(logins.get(call.bearer().orElseThrow())),
                                        "authenticationMethodInfo",
                                        Map.of("category", "Token", "code", "token", "displayName", "Token")));
                    case "POST /auth/token/redeem" -> {
                        Reply.require(logins.remove(call.bearer().orElseThrow(), 200), 400, 21301);
                        yield new Reply(
                                200,
                                Map.of(
                                        "accessToken",
                                        bearer(issue(accessTokens)),
                                        "refreshToken",
                                        bearer(issue(refreshTokens))));
                    }
                    case "POST /auth/token/refresh" -> {
                        Reply.require(refreshTokens.contains(call.bearer().orElseThrow()), 401, 0);
                        yield new Reply(200, Map.of("accessToken", bearer(issue(accessTokens))));
                    }
                    default -> null;
                });
    }

    void requireLogin(Call call) {
        Reply.require(call.bearer().filter(accessTokens::contains).isPresent(), 401, 0);
    }

    byte[] unwrap(JsonNode holder, String field) throws GeneralSecurityException {
        Reply.require(holder.get("publicKeyId").asString().equals(keyId()), 400, 21470);
        Cipher rsa = Cipher.getInstance("RSA/ECB/OAEPWithSHA-256AndMGF1Padding");
        rsa.init(
                Cipher.DECRYPT_MODE,
                key.key(),
                new OAEPParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, PSource.PSpecified.DEFAULT));
        return rsa.doFinal(Base64.getDecoder().decode(holder.get(field).asString()));
    }

    private Reply byToken(JsonNode login) throws GeneralSecurityException {
        String sent = new String(unwrap(login, "encryptedToken"), UTF_8);
        Reply.require(challenges.remove(login.get("challenge").asString()), 400, 21111);
        return started(sent.equals(TOKEN + "|" + TIMESTAMP) ? 200 : 450);
    }

    /** Both the request and the properties that name the certificate must be signed. */
    private boolean isSigned(byte[] xml) throws Exception {
        Document request = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml));
        Reply.require(
                challenges.remove(first(request, "http://ksef.mf.gov.pl/auth/token/2.0", "Challenge")
                        .getTextContent()),
                400,
                21111);
        byte[] der = Base64.getMimeDecoder()
                .decode(first(request, XMLSignature.XMLNS, "X509Certificate").getTextContent());
        var certificate = (X509Certificate)
                CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der));
        Element properties = first(request, XADES, "SignedProperties");
        var context =
                new DOMValidateContext(certificate.getPublicKey(), first(request, XMLSignature.XMLNS, "Signature"));
        context.setIdAttributeNS(properties, null, "Id");
        XMLSignature signature = XMLSignatureFactory.getInstance("DOM").unmarshalXMLSignature(context);
        return signature.validate(context)
                && signature.getSignedInfo().getReferences().stream()
                        .map(Reference::getURI)
                        .toList()
                        .equals(List.of("", "#" + properties.getAttribute("Id")))
                && first(request, XADES, "CertDigest").getTextContent().equals(Registry.hash(der));
    }

    private Reply started(int outcome) {
        String token = Reply.reference();
        logins.put(token, outcome);
        return new Reply(202, Map.of("referenceNumber", Reply.reference(), "authenticationToken", bearer(token)));
    }

    private Map<String, Object> published(String usage) throws GeneralSecurityException {
        return Map.of(
                "certificate",
                Base64.getEncoder().encodeToString(key.certificate().getEncoded()),
                "certificateId",
                keyId(),
                "publicKeyId",
                keyId(),
                "validFrom",
                "2025-01-01T00:00:00Z",
                "validTo",
                "2099-01-01T00:00:00Z",
                "usage",
                List.of(usage));
    }

    private String keyId() {
        return Registry.hash(key.certificate().getPublicKey().getEncoded());
    }

    private static Element first(Document document, String namespace, String name) {
        return (Element) document.getElementsByTagNameNS(namespace, name).item(0);
    }

    private static Map<String, String> bearer(String token) {
        return Map.of("token", token, "validUntil", "2099-01-01T00:00:00Z");
    }

    private static String issue(Set<String> among) {
        String value = Reply.reference();
        among.add(value);
        return value;
    }
}
