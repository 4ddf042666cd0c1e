package pl.taryfa.common.activity;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.ObjLongConsumer;
import pl.taryfa.common.table.Layout;

/** What saving one file's facts would do, and the means to do it in the transaction that worked it out. */
public record Change(Tally tally, LongConsumer saveAsRevision) {

    private static final int MOST_EXAMPLES = 10;

    /**
     * How many of a file's rows are new, differ from the stored ones, or repeat them.
     *
     * @param replacing the first few things that would be replaced, by their codes
     */
    public record Tally(String file, int added, int replaced, int unchanged, List<String> replacing) {

        public Tally {
            replacing = replacing.stream().limit(MOST_EXAMPLES).toList();
        }

        public int rows() {
            return added + replaced + unchanged;
        }

        public boolean changesAnything() {
            return added + replaced > 0;
        }
    }

    /** For facts that are replaced whole, each under its own code. */
    public static <T> Change of(
            Layout layout, Map<String, T> stored, Map<String, T> incoming, ObjLongConsumer<T> save) {
        List<String> differing = incoming.keySet().stream()
                .filter(code -> !Objects.equals(incoming.get(code), stored.get(code)))
                .toList();
        List<String> replacing = differing.stream().filter(stored::containsKey).toList();
        int added = differing.size() - replacing.size();
        var tally =
                new Tally(layout.fileName(), added, replacing.size(), incoming.size() - differing.size(), replacing);
        return new Change(
                tally,
                revision -> differing.forEach(code -> save.accept(requireNonNull(incoming.get(code)), revision)));
    }
}
