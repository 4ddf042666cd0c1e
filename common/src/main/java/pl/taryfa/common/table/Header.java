package pl.taryfa.common.table;

import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.text.Text;

/** A sheet's header row, matched with a layout or the variant of it that it fits best. */
record Header(Line line, Layout layout, Map<Column<?>, List<Integer>> places) {

    /** The first form that has all its columns there, or else the one that has most. */
    static Header of(Line line, List<HeaderNames> forms) {
        List<Header> matches = forms.stream()
                .map(form -> new Header(line, form.layout(), form.placesIn(line)))
                .toList();
        return matches.stream()
                .filter(Header::isComplete)
                .findFirst()
                .orElseGet(() -> Collections.max(matches, comparingInt(Header::likeness)));
    }

    boolean isComplete() {
        return missing().isEmpty();
    }

    int likeness() {
        return places.size();
    }

    /** Where each column is, from left to right; empty, with faults, if one is missing or stands twice. */
    Optional<Map<Column<?>, Integer>> positions(String file, Findings findings) {
        long faultsBefore = findings.faultCount();
        Map<Column<?>, Integer> positions = new LinkedHashMap<>();
        for (int position = 0; position < line.width(); position++) {
            List<Column<?>> columns = columnsAt(position);
            if (columns.isEmpty() && !line.cell(position).isEmpty()) {
                findings.warn(at(file, Cells.quoted(line.cell(position).text()), "table.unknown-column"));
            }
            for (Column<?> column : columns) {
                if (positions.putIfAbsent(column, position) != null) {
                    findings.fault(at(file, column.name(), "table.column-twice"));
                }
            }
        }
        missing().forEach(column -> findings.fault(at(file, column.name(), "table.missing-column")));
        return findings.faultCount() == faultsBefore ? Optional.of(positions) : Optional.empty();
    }

    /** The number of columns up to the last one that has a header. */
    int width() {
        int width = line.width();
        while (line.cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private List<Column<?>> columnsAt(int position) {
        return layout.columns().stream()
                .filter(column -> places.getOrDefault(column, List.of()).contains(position))
                .toList();
    }

    private List<Column<?>> missing() {
        return layout.columns().stream()
                .filter(column -> column.mustBeInHeader() && !places.containsKey(column))
                .toList();
    }

    private Finding at(String file, String column, String key) {
        return new Finding(file, line.number(), column, Text.of(key));
    }
}
