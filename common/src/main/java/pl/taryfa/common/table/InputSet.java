package pl.taryfa.common.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.taryfa.common.text.Text;

/** Files that are read together, each known by its name, and what was found wrong with them. */
public final class InputSet {

    private final Map<Layout, List<InputFile>> files = new HashMap<>();
    private final Findings findings;

    public InputSet(List<InputFile> offered, List<Layout> layouts) {
        this(offered, layouts, new Findings());
    }

    /** Adds to findings that other files share. */
    public InputSet(List<InputFile> offered, List<Layout> layouts, Findings findings) {
        this.findings = findings;
        for (Layout layout : layouts) {
            Map<Boolean, List<InputFile>> named = offered.stream()
                    .filter(file -> layout.isNameOf(file.name()))
                    .collect(Collectors.partitioningBy(file -> layout.isCompanion(file.name())));
            choose(layout, named.getOrDefault(false, List.of()));
            named.getOrDefault(true, List.of()).forEach(companion -> add(layout, companion));
        }
        String known = layouts.stream().map(Layout::fileName).collect(joining(", "));
        offered.stream()
                .filter(file -> layouts.stream().noneMatch(layout -> layout.isNameOf(file.name())))
                .forEach(file -> findings.warn(Finding.inFile(file.name(), Text.of("table.unknown-file", known))));
    }

    /** The files of a layout; a table with no rows if it was not among them. */
    public Table table(Layout layout) {
        return new Table(layout, files.getOrDefault(layout, List.of()), findings);
    }

    /** True if none of the files offered has a known name. */
    public boolean isEmpty() {
        return files.isEmpty();
    }

    public Findings findings() {
        return findings;
    }

    /** A layout has one file of its own name. The plain name wins over its variants; any other choice would be a guess. */
    private void choose(Layout layout, List<InputFile> candidates) {
        List<InputFile> plain = candidates.stream()
                .filter(file -> file.name().equalsIgnoreCase(layout.fileName()))
                .toList();
        List<InputFile> best = plain.isEmpty() ? candidates : plain;
        if (best.isEmpty()) {
            return;
        }
        InputFile chosen = best.get(0);
        add(layout, chosen);
        best.stream()
                .skip(1)
                .forEach(file ->
                        findings.fault(Finding.inFile(file.name(), Text.of("table.file-twice", chosen.name()))));
        candidates.stream()
                .filter(file -> !best.contains(file))
                .forEach(file ->
                        findings.warn(Finding.inFile(file.name(), Text.of("table.file-passed-over", chosen.name()))));
    }

    private void add(Layout layout, InputFile file) {
        files.computeIfAbsent(layout, unused -> new ArrayList<>()).add(file);
    }
}
