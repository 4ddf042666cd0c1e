package pl.taryfa.web.browser;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Follows a visitor's links to one page of each kind, so that a new page is tested without being listed. */
final class Crawl {

    private static final String LINKS =
            "[...document.links].filter(link => link.origin === location.origin && link.rel !== 'external').map(link => link.pathname + link.search)";

    /** The parameters that make a path show another kind of page. */
    private static final Pattern VARIANT =
            Pattern.compile("(?<=[?&])((view|format)=[^&]*|held=)|(?<=calculator\\?)activity=[^&]*");

    private final Set<String> kinds = new TreeSet<>();

    /** Requires each page to be sound, unless one of its kind has been seen before. */
    void from(Visitor visitor) {
        Deque<String> waiting =
                new ArrayDeque<>(List.of(URI.create(visitor.page().url()).getPath()));
        while (!waiting.isEmpty()) {
            String address = waiting.remove();
            if (!address.matches("/|.*[?&]lang=.*") && kinds.add(kindOf(address)) && isPage(visitor, address)) {
                visitor.requireSoundInBothLanguages(address);
                ((List<?>) visitor.page().evaluate(LINKS)).forEach(link -> waiting.add(link.toString()));
            }
        }
    }

    Set<String> kinds() {
        return kinds;
    }

    private static String kindOf(String address) {
        String path = address.replaceFirst("\\?.*", "")
                .replaceAll("/\\d+", "/N")
                .replaceFirst("/(data|templates)/[^/]+", "/$1/LAYOUT")
                .replaceFirst("/tariffs/account/.*", "/tariffs/account/ROW");
        return path
                + VARIANT.matcher(address)
                        .results()
                        .map(found -> "?" + found.group())
                        .collect(joining());
    }

    /** A download must answer too. */
    private static boolean isPage(Visitor visitor, String address) {
        APIResponse response = visitor.page().request().get(address);
        assertThat(response.status()).as(address).isEqualTo(200);
        return response.headers().getOrDefault("content-type", "").startsWith("text/html");
    }
}
