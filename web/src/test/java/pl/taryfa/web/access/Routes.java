package pl.taryfa.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.web.pages.Address;
import pl.taryfa.web.testing.Client;

/** Every route that the application serves, each with a request for it about K1's transmission contract. */
final class Routes {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)[^}]*}");
    private static final Pattern CHOICE = Pattern.compile("\\{\\w+:([\\w|]+)}");

    /** A value for every parameter and path variable that any route demands. A new one needs a value here. */
    private static final Map<String, String> VALUES = Stream.of("""
            activity=TRANSMISSION against=document-5 amount=1 apiAddress= aside=false agree=true billId=9 code=UP-1 contract=UP-1 current=x customer=K1
            date=2026-04-01 days=1 email= enabled=true item=document-1 lang=en login=x mandate=VIEWER minimum=1 mode=OFF month=2026-03 name=points
            nip=9995282425 note=x number=REK/2026/00001 ordinal=0 password=x percent=1 point=300001 qrAddress= repeated=x role=CLERK
            request=00000000-0000-0000-0000-000000000001 doubt=x decision=CONFIRMED reason=x question=peak-of-whole-event answer=yes search=UP step=message waive=false
            """.split("\\s+"))
            .collect(toMap(pair -> pair.replaceFirst("=.*", ""), pair -> pair.replaceFirst(".*?=", "")));

    /** The fields of the API's requests. */
    private static final Map<String, String> JSON = Map.ofEntries(
            Map.entry("activity", "'transmission'"),
            Map.entry("month", "'2026-03'"),
            Map.entry("contract", "'UP-1'"),
            Map.entry("answers", "{}"),
            Map.entry("quote", "'x'"),
            Map.entry("subject", "'x'"),
            Map.entry("body", "'x'"),
            Map.entry("note", "'x'"),
            Map.entry("doubt", "'x'"),
            Map.entry("decision", "'confirmed'"),
            Map.entry("reason", "'x'"),
            Map.entry("number", "'REK/2026/00001'"),
            Map.entry("outcome", "'refused'"));

    record Route(String method, String pattern, HandlerMethod handler) {
        boolean isOfApi() {
            return pattern.startsWith("/api/v1/");
        }

        boolean isPost() {
            return method.equals("POST");
        }

        /** True if it is about one stored thing, and not a list or an empty form. */
        boolean namesSomething() {
            return Pattern.compile("\\{(id|runId|billId|item|step)\\b")
                            .matcher(pattern)
                            .find()
                    || Stream.of(handler.getMethodParameters())
                            .anyMatch(parameter -> parameter.hasParameterAnnotation(RequestParam.class)
                                    && parameter.getParameterType() == String.class
                                    && parameter.getParameter().getName().matches("contract|code|number|customer")
                                    && !pattern.startsWith("/account/")
                                    && parameter
                                                    .getParameterAnnotation(RequestParam.class)
                                                    .defaultValue()
                                                    .length()
                                            > 1);
        }

        Client.Answer askAs(Client user) {
            String path = VARIABLE.matcher(pattern).replaceAll(variable -> inPath(variable.group(1)));
            Map<String, String> values = new TreeMap<>(VALUES);
            if (pattern.contains("/customers/")) {
                values.put("code", "K1");
            } else if (pattern.contains("/capacity/")) {
                values.put("code", "300001");
            } else if (pattern.contains("/breaks/")) {
                values.put("number", "KOM/1");
            } else if (pattern.endsWith("/credits/record") || pattern.endsWith("/credits/grant")) {
                values.put("id", "00000000-0000-0000-0000-000000000001");
            }
            if (!isPost()) {
                values.remove("search");
                return user.get(path + Address.query(values));
            }
            String[] fields = values.entrySet().stream()
                    .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                    .toArray(String[]::new);
            Optional<String> files = parameters()
                    .filter(Route::takesFiles)
                    .map(parameter -> parameter.getParameter().getName())
                    .findFirst();
            if (files.isPresent()) {
                return user.upload(path, files.get(), List.of(InputFile.of("a.csv", "a".getBytes(UTF_8))), fields);
            }
            return isOfApi()
                    ? user.post(path + Address.query(Map.of("number", values.get("number"))), json())
                    : user.form(path, fields);
        }

        private String inPath(String variable) {
            return variable.startsWith("activity") ? "transmission" : VALUES.getOrDefault(variable, "1");
        }

        private String json() {
            return parameters()
                    .filter(parameter -> parameter.hasParameterAnnotation(RequestBody.class))
                    .flatMap(parameter -> Stream.of(parameter.getParameterType().getRecordComponents()))
                    .map(RecordComponent::getName)
                    .filter(JSON::containsKey)
                    .map(name -> "'%s': %s".formatted(name, JSON.get(name)))
                    .collect(joining(", ", "{", "}"));
        }

        private Stream<MethodParameter> parameters() {
            return Stream.of(handler.getMethodParameters());
        }

        private static boolean takesFiles(MethodParameter parameter) {
            return parameter.getGenericParameterType().getTypeName().contains("Multipart");
        }

        @Override
        public String toString() {
            return method + " " + pattern;
        }
    }

    private Routes() {}

    /** A route that names no method answers both. */
    static List<Route> of(RequestMappingHandlerMapping mapping) {
        List<Route> routes = new ArrayList<>();
        mapping.getHandlerMethods().forEach((info, handler) -> {
            Set<RequestMethod> methods = info.getMethodsCondition().getMethods();
            for (RequestMethod method : methods.isEmpty() ? Set.of(RequestMethod.GET, RequestMethod.POST) : methods) {
                info.getPatternValues().stream()
                        .flatMap(Routes::choicesIn)
                        .forEach(pattern -> routes.add(new Route(method.name(), pattern, handler)));
            }
        });
        return routes.stream().sorted(comparing(Route::toString)).toList();
    }

    /** A pattern such as <code>/{area:office|portal}/tariffs</code> is several routes. */
    private static Stream<String> choicesIn(String pattern) {
        Matcher choice = CHOICE.matcher(pattern);
        return choice.find()
                ? Stream.of(choice.group(1).split("\\|", -1))
                        .flatMap(option -> choicesIn(pattern.replace(choice.group(), option)))
                : Stream.of(pattern);
    }
}
