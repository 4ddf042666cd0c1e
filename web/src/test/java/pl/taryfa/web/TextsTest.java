package pl.taryfa.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.imports.Intake;

class TextsTest {

    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d(,number)?}");
    private static final Pattern KEY_IN_SOURCE = Pattern.compile("[\"'{]([a-z-]+)\\.([a-z0-9.-]*[a-z0-9])[\"'}(]");

    private final Map<String, String> english = Language.ENGLISH.catalogue();
    private final Map<String, String> polish = Language.POLISH.catalogue();

    @Test
    void bothLanguagesHaveEveryTextWithTheSameArguments() {
        assertThat(polish.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        english.forEach(
                (key, text) -> assertThat(arguments(polish.get(key))).as(key).isEqualTo(arguments(text)));
    }

    @Test
    void noTextHasAPlainApostropheWhichMessageFormatWouldSwallow() {
        assertThat(Stream.concat(english.values().stream(), polish.values().stream()))
                .noneMatch(text -> text.contains("'"));
    }

    @Test
    void everyKeyThatTheCodeNamesHasAText() throws IOException {
        Set<String> groups = english.keySet().stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .collect(toSet());
        List<String> named = new ArrayList<>();
        for (Path source : sources()) {
            String code = Files.readString(source).replaceAll("\\$\\{ ?\\{?[\\w.]+", "");
            KEY_IN_SOURCE
                    .matcher(code)
                    .results()
                    .filter(key ->
                            groups.contains(key.group(1)) && !key.group(2).equals("csv"))
                    .forEach(key -> named.add(key.group(1) + "." + key.group(2)));
        }

        assertThat(named).hasSizeGreaterThan(300).isSubsetOf(english.keySet());
    }

    @Test
    void everyLayoutThatHasAFormIsNamedWithItsColumnsAndChoices() {

        for (Layout layout : Intake.layouts()) {
            assertThat(english).containsKeys("file." + layout.name(), "file-lede." + layout.name());
            for (Column<?> column : layout.columns()) {
                assertThat(english.keySet())
                        .containsAnyOf(
                                "column." + column.name(), "column.%s.%s".formatted(layout.name(), column.name()));
                assertThat(column.format().choices())
                        .allMatch(choice -> english.containsKey(choice.label().key()));
            }
        }
    }

    @Test
    void noKeyIsDefinedTwiceSinceTheLaterWouldSilentlyWin() throws IOException {
        List<String> keys = new ArrayList<>();
        for (URL module : Collections.list(getClass().getClassLoader().getResources("pl/taryfa/texts_en.properties"))) {
            try (InputStream texts = module.openStream()) {
                new String(texts.readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> line.matches("[^#]+=.*"))
                        .forEach(line -> keys.add(line.substring(0, line.indexOf('='))));
            }
        }

        assertThat(keys).hasSameSizeAs(english.keySet());
    }

    @Test
    void everyTariffParameterIsNamed() {
        assertThat(Activities.installed().stream().flatMap(activity -> activity.tariffParameters().stream()))
                .filteredOn(parameter -> parameter.kind() != Parameter.Kind.CLAUSE)
                .allMatch(parameter -> english.containsKey("parameter." + parameter.name()));
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("common", "transmission", "regasification", "storage", "db", "web")) {
            try (Stream<Path> paths = Files.walk(Path.of("..", module, "src", "main"))) {
                paths.filter(path -> path.toString().matches(".*\\.(java|html)"))
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    private static Set<String> arguments(String text) {
        return ARGUMENT.matcher(text).results().map(MatchResult::group).collect(toSet());
    }
}
