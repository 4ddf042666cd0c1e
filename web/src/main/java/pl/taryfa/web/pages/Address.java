package pl.taryfa.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.util.Map;
import java.util.TreeMap;

/** The address of the page being made, for links that change one of its parameters and keep the others. */
public record Address(Map<String, String> parameters) {

    static Address of(HttpServletRequest request) {
        Map<String, String> parameters = new TreeMap<>();
        if (request.getMethod().equals("GET")) {
            request.getParameterMap().forEach((name, values) -> parameters.put(name, values[0]));
        }
        parameters.remove("lang");
        return new Address(parameters);
    }

    public String with(String name, Object value) {
        Map<String, String> changed = new TreeMap<>(parameters);
        changed.put(name, value.toString());
        return query(changed);
    }

    /** Sorted by a column from its first page, and the other way round if it is sorted so already. */
    public String sortedBy(String column) {
        Map<String, String> changed = new TreeMap<>(parameters);
        changed.remove("page");
        return new Address(changed).with("sort", column.equals(parameters.get("sort")) ? "-" + column : column);
    }

    /** A path with one parameter. */
    public static String of(String path, String name, String value) {
        return path + query(Map.of(name, value));
    }

    /** Parameters as a query, with its question mark. */
    public static String query(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(one -> URLEncoder.encode(one.getKey(), UTF_8) + "=" + URLEncoder.encode(one.getValue(), UTF_8))
                .collect(joining("&", "?", ""));
    }
}
