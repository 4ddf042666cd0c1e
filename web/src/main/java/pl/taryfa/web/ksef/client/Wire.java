package pl.taryfa.web.ksef.client;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import pl.taryfa.common.text.Text;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** HTTP to one KSeF. Whatever is not a success becomes a {@link KsefFailure}. It follows no redirect. */
public final class Wire {
    private static final JsonMapper JSON = JsonMapper.builder()
            .changeDefaultPropertyInclusion(usual -> usual.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration USUAL_RETRY_AFTER = Duration.ofMinutes(1);
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private final URI base;
    private final Duration timeout;

    /** The time-out is for a whole exchange. */
    public Wire(URI base, Duration timeout) {
        this.base = base;
        this.timeout = timeout;
    }

    /** True if what is sent there is encrypted, or does not leave the machine. */
    public static boolean isPrivate(URI address) {
        return address.getHost() != null
                && ("https".equals(address.getScheme()) || ("http".equals(address.getScheme()) && isLoopback(address)));
    }

    HttpRequest.Builder get(String path) {
        return HttpRequest.newBuilder(URI.create(base + path)).header("X-Error-Format", "problem-details");
    }

    HttpRequest.Builder post(String path) {
        return get(path).POST(HttpRequest.BodyPublishers.noBody());
    }

    HttpRequest.Builder post(String path, Record body) {
        return post(path, MediaType.APPLICATION_JSON_VALUE, JSON.writeValueAsBytes(body));
    }

    HttpRequest.Builder post(String path, String type, byte[] body) {
        return get(path).header(HttpHeaders.CONTENT_TYPE, type).POST(HttpRequest.BodyPublishers.ofByteArray(body));
    }

    static HttpRequest.Builder as(Replies.Bearer bearer, HttpRequest.Builder request) {
        return request.copy().header(HttpHeaders.AUTHORIZATION, "Bearer " + bearer.token());
    }

    /** To an address that KSeF has named, which gets no token. Only a KSeF on this machine may name this machine. */
    void upload(Replies.Upload target, byte[] part) {
        if (!isPrivate(target.url()) || (isLoopback(target.url()) && !isLoopback(base))) {
            throw new KsefFailure(Text.of("ksef.unexpected-reply"));
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(target.url())
                .method(target.method(), HttpRequest.BodyPublishers.ofByteArray(part));
        target.headers().forEach((name, value) -> request.header(name, Objects.toString(value, "")));
        send(request);
    }

    <T> T send(HttpRequest.Builder request, Class<T> reply) {
        return read(send(request), reply);
    }

    byte[] send(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = exchange(request.build());
        if (!HttpStatusCode.valueOf(response.statusCode()).is2xxSuccessful()) {
            throw failureOf(response);
        }
        return response.body();
    }

    static <T> T read(byte[] json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JacksonException e) {
            // Its message could quote a token.
            throw new KsefFailure(Text.of("ksef.unexpected-reply"));
        }
    }

    private HttpResponse<byte[]> exchange(HttpRequest request) {
        CompletableFuture<HttpResponse<byte[]>> reply =
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        try {
            return reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw new KsefFailure(
                    Text.of(e.getCause() instanceof SSLException ? "ksef.tls-failed" : "ksef.unreachable"));
        } catch (TimeoutException e) {
            throw new KsefFailure(Text.of("ksef.timed-out"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new KsefFailure(Text.of("ksef.timed-out"));
        } finally {
            reply.cancel(true);
        }
    }

    private static KsefFailure failureOf(HttpResponse<byte[]> response) {
        int status = response.statusCode();
        if (status == HttpStatus.TOO_MANY_REQUESTS.value()) {
            return new KsefFailure(
                    Text.of("ksef.too-many-requests"),
                    status,
                    List.of(),
                    retryAfter(response).orElse(USUAL_RETRY_AFTER));
        }
        List<Status> errors = status == HttpStatus.BAD_REQUEST.value() ? errorsIn(response.body()) : List.of();
        Text reason = errors.isEmpty()
                ? Text.of(status == HttpStatus.FORBIDDEN.value() ? "ksef.forbidden" : "ksef.http-error", status)
                : Text.of("ksef.refused", errors.get(0).inWords());
        return new KsefFailure(reason, status, errors, retryAfter(response).orElse(Duration.ZERO));
    }

    private static List<Status> errorsIn(byte[] body) {
        try {
            return Objects.requireNonNullElse(
                    JSON.readValue(body, Replies.Problem.class).errors(), List.of());
        } catch (JacksonException notFromKsef) {
            return List.of();
        }
    }

    private static Optional<Duration> retryAfter(HttpResponse<?> response) {
        return response.headers()
                .firstValue(HttpHeaders.RETRY_AFTER)
                .filter(seconds -> seconds.matches("\\d{1,6}"))
                .map(seconds -> Duration.ofSeconds(Math.max(1, Long.parseLong(seconds))));
    }

    private static boolean isLoopback(URI address) {
        return LOOPBACK.matcher(address.getHost()).matches();
    }
}
