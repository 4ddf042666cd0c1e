package pl.taryfa.common.facts;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static pl.taryfa.common.facts.Columns.FROM_TIME;
import static pl.taryfa.common.facts.Columns.TO_TIME;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.text.Text;

/** Finds new rows that cover the same thing at the same time as another row. */
record Overlaps<T>(Function<T, List<?>> thing, Function<T, TimeRange> time) {

    void check(Table table, Map<String, FactRow<T>> incoming, Map<String, FactRow<T>> stored) {
        Map<String, FactRow<T>> all = new TreeMap<>(stored);
        all.putAll(incoming);
        all.values().stream()
                .filter(row -> !row.cancelled())
                .sorted(comparing(row -> timeOf(row).from().instant()))
                .collect(groupingBy(row -> thing.apply(row.fact()), LinkedHashMap::new, toList()))
                .values()
                .forEach(rows -> check(table, rows, incoming.keySet()));
    }

    /** Each row, in the order of their starts, is set against the earlier one that ends last. */
    private void check(Table table, List<FactRow<T>> rows, Set<String> incoming) {
        FactRow<T> longest = rows.get(0);
        for (FactRow<T> row : rows.subList(1, rows.size())) {
            if (timeOf(row).overlap(timeOf(longest)).isPresent()) {
                if (incoming.contains(row.key())) {
                    table.fault(row.key(), FROM_TIME, Text.of("table.overlaps", longest.key()));
                } else if (incoming.contains(longest.key())) {
                    table.fault(longest.key(), TO_TIME, Text.of("table.overlaps", row.key()));
                }
            }
            if (timeOf(longest).to().isBefore(timeOf(row).to())) {
                longest = row;
            }
        }
    }

    private TimeRange timeOf(FactRow<T> row) {
        return time.apply(row.fact());
    }
}
