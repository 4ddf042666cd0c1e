package pl.taryfa.common.facts;

import static java.util.Comparator.comparing;
import static pl.taryfa.common.facts.Columns.FROM_TIME;
import static pl.taryfa.common.facts.Columns.TO_TIME;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.text.Text;

/** Finds new rows that cover the same thing at the same time as another row. */
record Overlaps<T>(Function<T, List<List<?>>> things, Function<T, TimeRange> time) {

    private record Clash(String key, Column<?> column, String otherKey) {}

    void check(Table table, Map<String, FactRow<T>> incoming, Map<String, FactRow<T>> stored) {
        Map<String, FactRow<T>> all = new TreeMap<>(stored);
        all.putAll(incoming);
        Map<List<?>, List<FactRow<T>>> byThing = new LinkedHashMap<>();
        all.values().stream()
                .filter(row -> !row.cancelled())
                .sorted(comparing(row -> timeOf(row).from().instant()))
                .forEach(row -> things.apply(row.fact())
                        .forEach(thing -> byThing.computeIfAbsent(thing, unused -> new ArrayList<>())
                                .add(row)));
        byThing.values().stream()
                .flatMap(rows -> clashes(rows, incoming.keySet()).stream())
                .distinct()
                .forEach(
                        clash -> table.fault(clash.key(), clash.column(), Text.of("table.overlaps", clash.otherKey())));
    }

    /** Each row, in the order of their starts, is set against the earlier one that ends last. */
    private List<Clash> clashes(List<FactRow<T>> rows, Set<String> incoming) {
        List<Clash> clashes = new ArrayList<>();
        FactRow<T> longest = rows.get(0);
        for (FactRow<T> row : rows.subList(1, rows.size())) {
            if (timeOf(row).overlap(timeOf(longest)).isPresent()) {
                if (incoming.contains(row.key())) {
                    clashes.add(new Clash(row.key(), FROM_TIME, longest.key()));
                } else if (incoming.contains(longest.key())) {
                    clashes.add(new Clash(longest.key(), TO_TIME, row.key()));
                }
            }
            if (timeOf(longest).to().isBefore(timeOf(row).to())) {
                longest = row;
            }
        }
        return clashes;
    }

    private TimeRange timeOf(FactRow<T> row) {
        return time.apply(row.fact());
    }
}
