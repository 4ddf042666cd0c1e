package pl.taryfa.web.browser;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.json.JsonMapper;

/** An OpenID provider on the loopback interface, at which whoever a test names is signed in already. */
final class OpenIdProvider implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final RSAKey key = new RSAKeyGenerator(2048).generate();
    private volatile JWTClaimsSet.Builder person;

    OpenIdProvider() throws IOException, JOSEException {
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> send(
                        exchange,
                        Map.of(
                                "issuer",
                                issuer(),
                                "authorization_endpoint",
                                issuer() + "/authorize",
                                "token_endpoint",
                                issuer() + "/token",
                                "jwks_uri",
                                issuer() + "/keys",
                                "subject_types_supported",
                                List.of("public"))));
        server.createContext("/keys", exchange -> send(exchange, new JWKSet(key).toJSONObject()));
        server.createContext("/authorize", this::authorize);
        server.createContext(
                "/token",
                exchange -> send(
                        exchange, Map.of("access_token", "unused", "token_type", "Bearer", "id_token", idToken())));
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    void vouchFor(String subject, String email, boolean verified) {
        person = new JWTClaimsSet.Builder()
                .issuer(issuer())
                .audience("taryfa")
                .subject(subject)
                .claim("email", email)
                .claim("email_verified", verified)
                .issueTime(Date.from(Instant.now()))
                .expirationTime(Date.from(Instant.now().plusSeconds(300)));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, String> asked = UriComponentsBuilder.fromUri(exchange.getRequestURI())
                .build()
                .getQueryParams()
                .toSingleValueMap();
        person.claim("nonce", asked.get("nonce"));
        exchange.getResponseHeaders()
                .set("Location", "%s?code=any&state=%s".formatted(asked.get("redirect_uri"), asked.get("state")));
        exchange.sendResponseHeaders(302, -1);
        exchange.close();
    }

    private String idToken() throws IOException {
        try {
            var token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), person.build());
            token.sign(new RSASSASigner(key));
            return token.serialize();
        } catch (JOSEException e) {
            throw new IOException(e);
        }
    }

    private static void send(HttpExchange exchange, Map<String, ?> json) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(JsonMapper.shared().writeValueAsBytes(json));
        }
    }
}
