package pl.taryfa.common.table;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.taryfa.common.text.Text;

/** Files that are read together, each known by its name, and what was found wrong with them. */
public final class InputSet {

    private final Map<String, InputFile> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Findings findings = new Findings();

    public InputSet(List<InputFile> offered, List<Layout> layouts) {
        List<String> known = layouts.stream().map(Layout::fileName).toList();
        for (InputFile file : offered) {
            if (known.stream().noneMatch(file.name()::equalsIgnoreCase)) {
                findings.warn(Finding.inFile(file.name(), Text.of("table.unknown-file", String.join(", ", known))));
            } else if (files.putIfAbsent(file.name(), file) != null) {
                findings.fault(Finding.inFile(file.name(), Text.of("table.file-twice")));
            }
        }
    }

    /** The file of a layout; a table with no rows if it was not among them. */
    public Table table(Layout layout) {
        return new Table(files.get(layout.fileName()), layout, findings);
    }

    /** True if none of the files offered has a known name. */
    public boolean isEmpty() {
        return files.isEmpty();
    }

    public Findings findings() {
        return findings;
    }
}
