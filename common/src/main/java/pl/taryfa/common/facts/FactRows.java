package pl.taryfa.common.facts;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pl.taryfa.common.calendar.GasPeriod;

/** The rows of several {@link FactFile}s. Each file's come in the order of their keys, whichever way they arrived. */
public final class FactRows {

    public static final FactRows NONE = new FactRows(Map.of());

    private final Map<FactFile<?>, Map<String, ? extends FactRow<?>>> byFile;

    private FactRows(Map<FactFile<?>, Map<String, ? extends FactRow<?>>> byFile) {
        this.byFile = byFile;
    }

    public static <T> FactRows of(FactFile<T> file, Collection<FactRow<T>> rows) {
        Map<String, FactRow<T>> byKey = new TreeMap<>();
        rows.forEach(row -> byKey.put(row.key(), row));
        return new FactRows(Map.of(file, byKey));
    }

    /** These rows, with later ones added or put in their place. */
    public FactRows updatedBy(FactRows later) {
        var both = new HashMap<>(byFile);
        later.byFile.forEach((file, rows) -> both.merge(file, rows, (earlier, newer) -> {
            Map<String, FactRow<?>> merged = new TreeMap<>(earlier);
            merged.putAll(newer);
            return merged;
        }));
        return new FactRows(both);
    }

    /** A file's rows by key, the cancelled ones too. */
    @SuppressWarnings("unchecked") // of() files rows under their own file.
    public <T> Map<String, FactRow<T>> rows(FactFile<T> file) {
        return (Map<String, FactRow<T>>) byFile.getOrDefault(file, Map.of());
    }

    /** True if the fact under a key is another here than it was earlier, or stands in only one of the two. */
    public boolean differsFrom(FactRows earlier, FactFile<?> file, String key) {
        return !fact(file, key).equals(earlier.fact(file, key));
    }

    private <T> Optional<T> fact(FactFile<T> file, String key) {
        return Optional.ofNullable(rows(file).get(key))
                .filter(row -> !row.cancelled())
                .map(FactRow::fact);
    }

    /** A file's rows that are not cancelled. */
    public <T> List<FactRow<T>> standing(FactFile<T> file) {
        return rows(file).values().stream().filter(row -> !row.cancelled()).toList();
    }

    /** All of a file's facts. */
    public <T> List<T> all(FactFile<T> file) {
        return standing(file).stream().map(FactRow::fact).toList();
    }

    public <T extends OfContract> List<T> of(String contract, FactFile<T> file) {
        return all(file).stream()
                .filter(fact -> fact.contract().equals(contract))
                .toList();
    }

    /** A contract's facts that bear on some days. */
    public <T extends OfContract> List<T> of(String contract, FactFile<T> file, GasPeriod days) {
        return of(contract, file).stream()
                .filter(fact -> file.days(fact).overlaps(days))
                .toList();
    }

    /** A file's facts that bear on some days. */
    public <T> List<T> during(GasPeriod days, FactFile<T> file) {
        return all(file).stream().filter(fact -> file.days(fact).overlaps(days)).toList();
    }
}
