package pl.taryfa.web.ksef.standin;

import static java.util.function.Predicate.not;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A request as the stand-in got it. Its path is after {@code /v2}. */
@SuppressWarnings("ArrayRecordComponent")
public record Call(String method, String path, String query, Headers headers, byte[] body) {
    static Call of(HttpExchange exchange) throws IOException {
        URI address = exchange.getRequestURI();
        return new Call(
                exchange.getRequestMethod(),
                address.getPath().replaceFirst("^/v2", ""),
                Objects.toString(address.getQuery(), ""),
                exchange.getRequestHeaders(),
                exchange.getRequestBody().readAllBytes());
    }

    /** With each reference number as a star: {@code POST /sessions/online/*}. */
    public String route() {
        return method + " " + path.replaceAll("[0-9A-Z-]{35,36}", "*");
    }

    String segment(int index) {
        return path.split("/", -1)[index];
    }

    Optional<String> header(String name) {
        return Optional.ofNullable(headers.getFirst(name));
    }

    Optional<String> bearer() {
        return header("Authorization").map(value -> value.replaceFirst("^Bearer ", ""));
    }

    Stream<String> queryNames() {
        return Stream.of(query.split("&", -1)).filter(not(String::isEmpty)).map(pair -> pair.replaceFirst("=.*", ""));
    }

    JsonNode json() {
        return JsonMapper.shared().readTree(body);
    }
}
