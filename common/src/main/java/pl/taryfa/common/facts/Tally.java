package pl.taryfa.common.facts;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.taryfa.common.text.Text;

/**
 * How many of a file's rows are new, differ from the stored ones, or repeat them.
 *
 * @param differences the first cells that would change
 * @param lookalikes new codes that differ from a stored one only in letter case or leading zeros
 * @param additions the first new rows, each as it was understood
 */
public record Tally(
        String file,
        int added,
        int replaced,
        int unchanged,
        List<Difference> differences,
        List<Text> lookalikes,
        List<String> additions) {
    public static final int MOST_ADDITIONS = 20;

    public static final int MOST_DIFFERENCES = 200;

    /** One cell of a stored row, and what it would become. Either value may be empty. */
    public record Difference(String row, String column, String before, String after) {}

    public Tally {
        differences = differences.stream().limit(MOST_DIFFERENCES).toList();
        lookalikes = lookalikes.stream().limit(MOST_DIFFERENCES).toList();
        // A stored tally may have none.
        additions = Stream.ofNullable(additions)
                .flatMap(List::stream)
                .limit(MOST_ADDITIONS)
                .toList();
    }

    public Tally(
            String file, int added, int replaced, int unchanged, List<Difference> differences, List<Text> lookalikes) {
        this(file, added, replaced, unchanged, differences, lookalikes, List.of());
    }

    public int rows() {
        return added + replaced + unchanged;
    }

    public boolean changesAnything() {
        return added + replaced > 0;
    }

    /** The differences in cells whose stored values are not those that someone has seen, given by column. */
    public List<Difference> unseen(Map<String, String> seen) {
        return differences.stream()
                .filter(cell -> !cell.before().equals(seen.get(cell.column())))
                .toList();
    }

    /** True if there may be more differences than are listed. */
    public boolean cutShort() {
        return differences.size() == MOST_DIFFERENCES;
    }
}
