package pl.taryfa.web.api;

import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Collection;
import org.springframework.http.ResponseEntity;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Refusal;

/** Where the API lives. */
public final class Api {
    public static final String V1 = "/api/v1";

    private Api() {}

    public static boolean serves(HttpServletRequest request) {
        return request.getRequestURI().startsWith(request.getContextPath() + V1 + "/");
    }

    /** The answer to a POST that has made something at a path under the API's. */
    public static <T> ResponseEntity<T> created(String path, T body) {
        return ResponseEntity.created(URI.create(V1 + path)).body(body);
    }

    /** Throws a {@link Refusal} that lists the codes, if none is that one. */
    public static <E extends Coded> E oneOf(Collection<E> values, String code) {
        return values.stream()
                .filter(value -> value.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "cell.not-one-of",
                        Cells.quoted(code),
                        values.stream().map(Coded::code).collect(joining(", "))));
    }
}
