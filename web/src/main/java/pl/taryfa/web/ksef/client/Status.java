package pl.taryfa.web.ksef.client;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of KSeF's codes, with its own words for it, which are Polish. */
public record Status(
        int code,
        String description,
        @Nullable List<String> details,
        @Nullable Map<String, @Nullable String> extensions) {
    private static final int SUCCESS = 200;
    private static final int LONGEST = 2_000;

    public boolean isPending() {
        return code < SUCCESS;
    }

    public boolean isSuccess() {
        return code == SUCCESS;
    }

    public Optional<String> extension(String name) {
        return Optional.ofNullable(extensions).map(all -> all.get(name));
    }

    /** Fit to be stored and shown. */
    public String inWords() {
        String words = Stream.concat(
                        Stream.of(description), Stream.ofNullable(details).flatMap(List::stream))
                .collect(joining("; "))
                .replaceAll("\\p{Cc}+", " ");
        return "%d: %s".formatted(code, words.length() > LONGEST ? words.substring(0, LONGEST) + "…" : words);
    }
}
