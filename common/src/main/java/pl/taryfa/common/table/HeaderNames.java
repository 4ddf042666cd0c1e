package pl.taryfa.common.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The headers under which a layout's columns are known. Besides its name, a column goes by its label in either language,
 * with or without the unit, and by the further names in the text {@code header.<name>}.
 */
final class HeaderNames {

    private final Layout layout;

    /** The surest first. */
    private final List<Map<String, List<Column<?>>>> ranks;

    HeaderNames(Layout layout) {
        this.layout = layout;
        this.ranks = List.of(
                index(column -> Stream.of(column.name())),
                unique(index(this::labels)),
                index(this::furtherNames),
                unique(index(column -> labels(column).map(label -> label.replaceFirst(",.*", "")))));
    }

    Layout layout() {
        return layout;
    }

    /** Each column's places in a row: those of the surest name under which it stands there. */
    Map<Column<?>, List<Integer>> placesIn(Line header) {
        List<String> headers = header.texts().stream()
                .map(text -> text.length() > Limits.CELL_CHARACTERS ? "" : Spellings.folded(text))
                .toList();
        Map<Column<?>, List<Integer>> places = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (Map<String, List<Column<?>>> rank : ranks) {
            Set<Column<?>> found = Set.copyOf(places.keySet());
            for (int position = 0; position < headers.size(); position++) {
                for (Column<?> column : rank.getOrDefault(headers.get(position), List.of())) {
                    if (!found.contains(column) && !taken.contains(position)) {
                        places.computeIfAbsent(column, unused -> new ArrayList<>())
                                .add(position);
                    }
                }
            }
            places.values().forEach(taken::addAll);
        }
        return places;
    }

    private Stream<String> labels(Column<?> column) {
        return Spellings.inEveryLanguage(layout.labelOf(column).key());
    }

    private Stream<String> furtherNames(Column<?> column) {
        Stream<String> listed = Stream.of(
                        "header." + column.name(), "header.%s.%s".formatted(layout.name(), column.name()))
                .flatMap(Spellings::inEveryLanguage)
                .flatMap(names -> Stream.of(names.split(";")));
        return Stream.concat(listed, column.otherNames().stream());
    }

    private Map<String, List<Column<?>>> index(Function<Column<?>, Stream<String>> names) {
        Map<String, List<Column<?>>> index = new HashMap<>();
        layout.columns()
                .forEach(column -> names.apply(column)
                        .map(Spellings::folded)
                        .distinct()
                        .forEach(name -> index.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(column)));
        return index;
    }

    private static Map<String, List<Column<?>>> unique(Map<String, List<Column<?>>> index) {
        index.values().removeIf(columns -> columns.size() > 1);
        return index;
    }
}
