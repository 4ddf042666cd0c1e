package pl.taryfa.web.billing;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.PlaceLines;

/**
 * One contract's month as the clerk reviews it.
 *
 * @param charges all that the run priced
 * @param drafts the documents that issuing would make; none if there is nothing to issue, or the run is outdated
 */
record BillReview(RunReview runReview, BillRow row, List<Charge> charges, List<Document> drafts) {

    /** Some lines by point, under the stage that they belong to. */
    record Section(Stage stage, List<PlaceLines> places) {}

    /** The lines that no draft shows. */
    public List<Section> otherLines() {
        Set<List<String>> drafted = drafts.stream()
                .flatMap(draft -> draft.explainedLines().stream())
                .map(line -> line.subject().key())
                .collect(toSet());
        List<Charge> others = charges.stream()
                .filter(line -> !drafted.contains(line.subject().key()))
                .toList();
        return Stream.of(Stage.values())
                .map(stage -> new Section(stage, PlaceLines.of(stage.among(others))))
                .filter(section -> !section.places().isEmpty())
                .toList();
    }
}
