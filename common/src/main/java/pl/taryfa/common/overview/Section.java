package pl.taryfa.common.overview;

import static java.util.function.Predicate.not;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.text.Text;

/** Parts under a heading. Those with nothing to show are left out. */
public record Section(Text title, List<Part> parts) {

    public Section {
        parts = parts.stream().filter(not(Part::isEmpty)).toList();
    }

    public List<Grid> grids() {
        return parts.stream()
                .filter(Grid.class::isInstance)
                .map(Grid.class::cast)
                .toList();
    }

    /** Those that have anything in them. */
    public static List<Section> shown(Stream<Section> sections) {
        return sections.filter(section -> !section.parts.isEmpty()).toList();
    }
}
