package pl.taryfa.common.activity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import pl.taryfa.common.activity.Tally.Difference;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Text;

/** Sets uploaded facts against stored ones, cell by cell, where each fact is replaced whole under its own code. */
public record Comparison<T>(Layout layout, Function<T, WrittenRow> writer) {

    public Change of(Map<String, T> stored, Map<String, T> incoming, ObjLongConsumer<T> save) {
        List<T> toSave = new ArrayList<>();
        List<String> newCodes = new ArrayList<>();
        List<Difference> differences = new ArrayList<>();
        incoming.forEach((code, fact) -> {
            T before = stored.get(code);
            if (before == null) {
                newCodes.add(code);
                toSave.add(fact);
            } else if (differences.addAll(differences(code, before, fact))) {
                toSave.add(fact);
            }
        });
        var tally = new Tally(
                layout.fileName(),
                newCodes.size(),
                toSave.size() - newCodes.size(),
                incoming.size() - toSave.size(),
                differences,
                lookalikes(stored.keySet(), newCodes));
        return new Change(tally, revision -> toSave.forEach(fact -> save.accept(fact, revision)));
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
