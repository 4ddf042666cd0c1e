package pl.taryfa.web.ksef.standin;

import static java.util.function.Predicate.not;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The Ministry's OpenAPI file, if {@code TARYFA_KSEF_OPENAPI} names it. It is not part of the project. */
final class ApiFile {
    static final Optional<ApiFile> AT_HAND = Optional.ofNullable(System.getenv("TARYFA_KSEF_OPENAPI"))
            .map(Path::of)
            .map(ApiFile::new);

    private final JsonNode api;
    private final Map<JsonNode, Schema> schemas = new HashMap<>();

    private ApiFile(Path file) {
        api = JsonMapper.shared().readTree(file);
    }

    /** What the file has against a request. */
    Stream<String> objections(Call call) {
        JsonNode operation = operationOf(call);
        if (operation.isMissingNode()) {
            return Stream.of("no such operation");
        }
        List<String> declared = operation
                .path("parameters")
                .valueStream()
                .map(parameter -> parameter.get("name").asString())
                .toList();
        List<String> found = new ArrayList<>();
        call.queryNames().filter(not(declared::contains)).forEach(name -> found.add("unknown parameter " + name));
        if (operation.path("security").isEmpty() == call.bearer().isPresent()) {
            found.add("a token is missing or unwanted");
        }
        if (operation.has("requestBody") || call.body().length > 0) {
            JsonNode content = operation
                    .path("requestBody")
                    .path("content")
                    .path(call.header("Content-Type").orElse(""));
            if (content.isMissingNode()) {
                found.add("unexpected content");
            } else if (call.header("Content-Type").get().contains("json")) {
                found.addAll(check(content.get("schema"), call.json()));
            }
        }
        return found.stream();
    }

    /** The same for the stand-in's own reply, so that the client is not tested against an invention. */
    Stream<String> objections(Call call, int status, JsonNode reply) {
        JsonNode content = operationOf(call)
                .path("responses")
                .path(Integer.toString(status))
                .path("content");
        JsonNode schema = content.path(status < 300 ? "application/json" : "application/problem+json")
                .path("schema");
        return schema.isMissingNode() ? Stream.of("no such reply: " + status) : check(schema, reply).stream();
    }

    private JsonNode operationOf(Call call) {
        return api.get("paths").propertyNames().stream()
                .filter(path -> call.path().matches(path.replaceAll("\\{\\w+}", "[0-9A-Z-]{35,36}")))
                .map(path -> api.get("paths").get(path).path(call.method().toLowerCase(Locale.ROOT)))
                .filter(not(JsonNode::isMissingNode))
                .findFirst()
                .orElse(api.path("missing"));
    }

    private synchronized List<String> check(JsonNode schema, JsonNode instance) {
        return schemas
                .computeIfAbsent(schema, unused -> {
                    ObjectNode whole = JsonMapper.shared().createObjectNode().set("components", api.get("components"));
                    whole.putArray("allOf").add(schema);
                    return SchemaRegistry.withDefaultDialect(Dialects.getOpenApi30())
                            .getSchema(whole);
                })
                .validate(instance)
                .stream()
                .map(Object::toString)
                .toList();
    }
}
