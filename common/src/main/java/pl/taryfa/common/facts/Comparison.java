package pl.taryfa.common.facts;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Tally.Difference;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Text;

/**
 * Sets uploaded facts against stored ones, cell by cell, where each fact is replaced whole under its own key.
 *
 * @param descriptive the columns that no amount depends on
 */
public record Comparison<T>(
        Layout layout, Function<T, WrittenRow> writer, Function<T, GasPeriod> days, Set<String> descriptive) {

    public static <T> Comparison<T> dated(Layout layout, Function<T, WrittenRow> writer, Function<T, GasPeriod> days) {
        return new Comparison<>(layout, writer, days, Set.of());
    }

    /** For facts that hold in every month. A new one touches no month, since nothing referred to it before. */
    public static <T> Comparison<T> undated(Layout layout, Function<T, WrittenRow> writer, Column<?>... descriptive) {
        Set<String> names = Stream.of(descriptive).map(Column::name).collect(toSet());
        return new Comparison<>(layout, writer, fact -> GasPeriod.ALWAYS, names);
    }

    public Change of(Map<String, T> stored, Map<String, T> incoming, ObjLongConsumer<List<T>> save) {
        List<T> toSave = new ArrayList<>();
        List<String> newCodes = new ArrayList<>();
        List<Difference> differences = new ArrayList<>();
        Set<Reach> reach = new HashSet<>();
        incoming.forEach((code, fact) -> {
            T before = stored.get(code);
            List<Difference> changed = before == null ? List.of() : differences(code, before, fact);
            if (before == null) {
                newCodes.add(code);
                toSave.add(fact);
                reach.addAll(reachOfNew(fact));
            } else if (differences.addAll(changed)) {
                toSave.add(fact);
                reach.addAll(reachOfReplacing(before, fact, changed));
            }
        });
        var tally = new Tally(
                layout.fileName(),
                newCodes.size(),
                toSave.size() - newCodes.size(),
                incoming.size() - toSave.size(),
                differences,
                lookalikes(stored.keySet(), newCodes),
                newCodes.stream()
                        .limit(Tally.MOST_ADDITIONS)
                        .map(incoming::get)
                        .map(this::inOneLine)
                        .toList());
        return new Change(tally, reach, revision -> save.accept(toSave, revision));
    }

    private String inOneLine(T fact) {
        return layout.columns().stream()
                .map(writer.apply(fact)::cell)
                .filter(not(String::isEmpty))
                .collect(joining(" · "));
    }

    private List<Reach> reachOfNew(T fact) {
        GasPeriod period = days.apply(fact);
        return period.equals(GasPeriod.ALWAYS) ? List.of() : List.of(new Reach(period, true));
    }

    private List<Reach> reachOfReplacing(T before, T after, List<Difference> changed) {
        boolean reprices = changed.stream().anyMatch(cell -> !descriptive.contains(cell.column()));
        return List.of(new Reach(days.apply(before), reprices), new Reach(days.apply(after), reprices));
    }

    private List<Difference> differences(String code, T stored, T incoming) {
        WrittenRow before = writer.apply(stored);
        WrittenRow after = writer.apply(incoming);
        return layout.columns().stream()
                .filter(column -> !before.cell(column).equals(after.cell(column)))
                .map(column -> new Difference(code, column.name(), before.cell(column), after.cell(column)))
                .toList();
    }

    /** A booking uploaded again as {@code pp-01} instead of {@code PP-1} would be billed twice. */
    private static List<Text> lookalikes(Set<String> storedCodes, List<String> newCodes) {
        Map<String, String> byLook = new HashMap<>();
        storedCodes.stream().sorted().forEach(code -> byLook.putIfAbsent(look(code), code));
        List<Text> lookalikes = new ArrayList<>();
        for (String code : newCodes) {
            String other = byLook.putIfAbsent(look(code), code);
            if (other != null) {
                lookalikes.add(Text.of("table.lookalike", code, other));
            }
        }
        return lookalikes;
    }

    private static String look(String code) {
        return code.toLowerCase(Locale.ROOT).replaceAll("(?<!\\d)0+(?=\\d)", "");
    }
}
