package pl.taryfa.web.ksef.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import pl.taryfa.common.text.Text;

/** Keeps one seller logged in. Tokens live in memory only, and are renewed when KSeF stops taking them. */
final class Login {
    private static final int MOST_POLLS = 40;
    private static final Duration BETWEEN_POLLS = Duration.ofMillis(500);

    private final Wire wire;
    private final PublicKeys keys;
    private final String nip;
    private final Credential credential;
    private final Clock clock;
    private Replies.@Nullable Bearer access;
    private Replies.@Nullable Bearer refresh;

    Login(Wire wire, PublicKeys keys, String nip, Credential credential, Clock clock) {
        this.wire = wire;
        this.keys = keys;
        this.nip = nip;
        this.credential = credential;
        this.clock = clock;
    }

    /** A request that is turned away for its token has had no effect, and is made once more with a new one. */
    byte[] send(HttpRequest.Builder request) {
        try {
            return wire.send(Wire.as(accessToken(), request));
        } catch (KsefFailure failure) {
            if (!failure.is(HttpStatus.UNAUTHORIZED)) {
                throw failure;
            }
            access = null;
            return wire.send(Wire.as(accessToken(), request));
        }
    }

    private Replies.Bearer accessToken() {
        if (access == null) {
            try {
                access = refreshed().orElseGet(this::logIn);
            } catch (KsefFailure failure) {
                throw failure.beforeRequest();
            }
        }
        return access;
    }

    private Optional<Replies.Bearer> refreshed() {
        try {
            return Optional.ofNullable(refresh)
                    .map(token -> wire.send(Wire.as(token, wire.post("/auth/token/refresh")), Replies.Tokens.class))
                    .map(Replies.Tokens::accessToken);
        } catch (KsefFailure failure) {
            if (failure.is(HttpStatus.UNAUTHORIZED) || failure.is(HttpStatus.BAD_REQUEST)) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    private Replies.Bearer logIn() {
        Replies.Challenge challenge = wire.send(wire.post("/auth/challenge"), Replies.Challenge.class);
        Replies.LoginStarted started = credential instanceof Seal seal
                ? byCertificate(challenge, seal)
                : byToken(challenge, (Credential.Token) credential);
        awaitSuccess(started);
        Replies.Tokens tokens = wire.send(
                Wire.as(started.authenticationToken(), wire.post("/auth/token/redeem")), Replies.Tokens.class);
        refresh = tokens.refreshToken();
        return tokens.accessToken();
    }

    private Replies.LoginStarted byCertificate(Replies.Challenge challenge, Seal seal) {
        byte[] signed = Xades.loginRequest(challenge.challenge(), nip, seal, clock.instant());
        return wire.send(
                wire.post("/auth/xades-signature", MediaType.APPLICATION_XML_VALUE, signed),
                Replies.LoginStarted.class);
    }

    private Replies.LoginStarted byToken(Replies.Challenge challenge, Credential.Token token) {
        byte[] stamped = (token.secret() + "|" + challenge.timestampMs()).getBytes(UTF_8);
        return keys.using("KsefTokenEncryption", key -> {
            var login = new Requests.TokenLogin(
                    challenge.challenge(),
                    new Requests.Identifier("Nip", nip),
                    Ciphers.wrap(stamped, key),
                    key.publicKeyId());
            return wire.send(wire.post("/auth/ksef-token", login), Replies.LoginStarted.class);
        });
    }

    private void awaitSuccess(Replies.LoginStarted started) {
        HttpRequest.Builder poll =
                Wire.as(started.authenticationToken(), wire.get("/auth/" + started.referenceNumber()));
        for (int polls = 0; polls < MOST_POLLS; polls++) {
            Status status = wire.send(poll, Replies.Progress.class).status();
            if (status.isSuccess()) {
                return;
            }
            if (!status.isPending()) {
                throw new KsefFailure(Text.of("ksef.login-refused", status.inWords()));
            }
            LockSupport.parkNanos(BETWEEN_POLLS.toNanos());
        }
        throw new KsefFailure(Text.of("ksef.timed-out"));
    }
}
