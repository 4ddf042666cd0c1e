package pl.taryfa.web.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.taryfa.common.table.InputFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Plain HTTP with cookies and no redirects: a user's forms without a browser, or a program with a token. */
public final class Client {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Pattern FORGERY_TOKEN = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");

    /** How a record or an optional prints itself, which no page may show. */
    public static final Pattern JAVA_OBJECT = Pattern.compile("\\b[A-Z]\\w+\\[\\w+=|\\bOptional(\\[|\\.empty)");

    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        /** The path and query that it redirects to. */
        public String location() {
            return header("Location").replaceFirst("^http://[^/]+", "");
        }

        public String text() {
            return new String(response.body(), UTF_8);
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(response.body());
        }

        /** The first group of a pattern that the text must hold. */
        public String find(String pattern) {
            Matcher found = Pattern.compile(pattern).matcher(text());
            assertThat(found.find()).as("%s in %s", pattern, text()).isTrue();
            return found.group(1);
        }

        public Answer require(int expected) {
            assertThat(status()).as("%s: %s", response.request(), text()).isEqualTo(expected);
            return this;
        }
    }

    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final Map<String, String> headers = new ConcurrentHashMap<>(Map.of("Accept-Language", "en"));
    private volatile String address;
    private volatile String forgeryToken = "";
    private volatile String password = "";

    public Client(String address) {
        this.address = address;
    }

    /** The same user at another node, or after a restart. */
    public Client at(String other) {
        address = other;
        return this;
    }

    public Client signIn(String login, String password) {
        get("/login");
        assertThat(form("/login", "username", login, "password", password).location())
                .doesNotContain("error");
        get("/account/tokens");
        this.password = password;
        return this;
    }

    /** Opens a one-time link, and signs in. */
    public Client accept(String link, String login, String password) {
        String path = link.replaceFirst("^http://[^/]+", "");
        get(path);
        form(path, "login", login, "password", password, "repeated", password);
        return signIn(login, password);
    }

    /** As an admin: makes an account, whose user then signs in. */
    public Client invite(String login, String role, String customer, String password) {
        String link = get(form("/admin/users", "login", login, "role", role, "customer", customer)
                        .location())
                .find("(/invitation/\\w+)");
        return new Client(address).accept(link, login, password);
    }

    /** A program with a new token of this user's. */
    public Client program() {
        return new Client(address)
                .with(
                        "Authorization",
                        "Bearer "
                                + form("/account/tokens", "name", "test", "days", "730", "current", password)
                                        .find("(taryfa_\\w+)"));
    }

    public Client with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    public Answer get(String path) {
        return send(request(path));
    }

    /** Fields are names and values in turn. The token against forgery is that of the last page. */
    public Answer form(String path, String... fields) {
        String body = IntStream.range(0, fields.length / 2)
                .mapToObj(index -> "&" + fields[2 * index] + "=" + URLEncoder.encode(fields[2 * index + 1], UTF_8))
                .collect(joining("", "_csrf=" + forgeryToken, ""));
        return post(request(path), "application/x-www-form-urlencoded", body.getBytes(UTF_8));
    }

    /** A form, or a request of the API, with files under one name. */
    public Answer upload(String path, String name, List<InputFile> files, String... fields) {
        String boundary = UUID.randomUUID().toString();
        String part = "\r\n--" + boundary + "\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";
        var body = new ByteArrayOutputStream();
        body.writeBytes((part.formatted("_csrf", "") + forgeryToken).getBytes(UTF_8));
        for (int index = 0; index < fields.length; index += 2) {
            body.writeBytes((part.formatted(fields[index], "") + fields[index + 1]).getBytes(UTF_8));
        }
        for (InputFile file : files) {
            body.writeBytes(
                    part.formatted(name, "; filename=\"" + file.name() + "\"").getBytes(UTF_8));
            body.writeBytes(file.bytes());
        }
        body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
        return post(request(path), "multipart/form-data; boundary=" + boundary, body.toByteArray());
    }

    /** JSON, written with single quotes. */
    public Answer post(String path, String json) {
        return post(request(path), "application/json", json.replace('\'', '"').getBytes(UTF_8));
    }

    private Answer post(HttpRequest.Builder request, String type, byte[] body) {
        if (!headers.containsKey("Idempotency-Key")) {
            request.header("Idempotency-Key", UUID.randomUUID().toString());
        }
        return send(request.header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(address + path)).timeout(Duration.ofMinutes(10));
        headers.forEach(request::header);
        return cookies.isEmpty() ? request : request.header("Cookie", String.join("; ", cookies.values()));
    }

    private Answer send(HttpRequest.Builder request) {
        try {
            var answer = new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
            answer.response()
                    .headers()
                    .allValues("Set-Cookie")
                    .forEach(cookie -> cookies.put(cookie.replaceFirst("=.*", ""), cookie.replaceFirst(";.*", "")));
            if (answer.header("Content-Type").startsWith("text/html")) {
                assertThat(answer.text()).doesNotContainPattern(JAVA_OBJECT);
                FORGERY_TOKEN
                        .matcher(answer.text())
                        .results()
                        .findFirst()
                        .ifPresent(token -> forgeryToken = token.group(1));
            }
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
