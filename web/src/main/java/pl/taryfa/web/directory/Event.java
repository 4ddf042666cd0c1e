package pl.taryfa.web.directory;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.data.Field;
import pl.taryfa.web.dossiers.Attachments;
import pl.taryfa.web.facts.Histories;

/**
 * One entry in a record's history.
 *
 * @param subject the kind of row and its key
 */
record Event(Instant at, String by, List<Text> subject, Text act, List<CellChange> changes) {
    /** Either value may be empty. */
    record CellChange(Field field, String before, String after) {}

    static List<Event> of(List<Version> versions, Map<Long, Histories.Saving> savings) {
        Map<List<Object>, Map<String, String>> latest = new HashMap<>();
        List<Event> events = new ArrayList<>();
        for (Version version : versions) {
            Layout layout = version.row().layout();
            Map<String, String> cells = version.row().cells();
            Map<String, String> before =
                    requireNonNullElse(latest.put(List.of(layout, version.key()), cells), Map.of());
            Histories.Saving saving = requireNonNull(savings.get(version.revision()));
            events.add(new Event(
                    saving.savedAt(),
                    saving.savedBy(),
                    List.of(Text.of("file." + layout.name()), Text.of("choice.code", version.key())),
                    Text.of(before.isEmpty() ? "history.added" : "history.changed"),
                    Field.of(layout).stream()
                            .filter(field -> !field.isKey())
                            .map(field -> new CellChange(
                                    field, before.getOrDefault(field.name(), ""), cells.getOrDefault(field.name(), "")))
                            .filter(change -> !change.before().equals(change.after()))
                            .toList()));
        }
        return events;
    }

    static Stream<Event> of(Attachments.Attachment file) {
        List<Text> subject = List.of(Text.of("attachments.title"), Text.of("choice.code", file.name()));
        Stream<Event> removal = Stream.ofNullable(file.removedAt())
                .map(at -> new Event(
                        at, requireNonNull(file.removedBy()), subject, Text.of("history.removed"), List.of()));
        return Stream.concat(
                Stream.of(new Event(file.addedAt(), file.addedBy(), subject, Text.of("history.added"), List.of())),
                removal);
    }

    /** Of two at one moment, the one listed later counts as the later. */
    static List<Event> latestFirst(Stream<Event> events) {
        List<Event> sorted = events.sorted(comparing(Event::at)).collect(toCollection(ArrayList::new));
        Collections.reverse(sorted);
        return sorted;
    }
}
