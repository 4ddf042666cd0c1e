package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.text.Language;

/** A symbol of the printed annex's formulas, with its unit and everything that it stands for there. */
public record LegendEntry(String symbol, String unit, String meanings) {

    static List<LegendEntry> of(List<Charge> lines, Language language) {
        return List.copyOf(lines.stream()
                .flatMap(line -> entries(line.explanation(), language))
                .distinct()
                .collect(toMap(entry -> entry.symbol + " " + entry.unit, entry -> entry, LegendEntry::or, TreeMap::new))
                .values());
    }

    private static Stream<LegendEntry> entries(Explanation working, Language language) {
        return Stream.concat(
                working.steps().stream()
                        .map(step -> new LegendEntry(
                                step.symbol(), step.unit(), step.meaning().in(language))),
                working.inputs().stream()
                        .map(input -> new LegendEntry(
                                input.symbol(), input.unit(), input.meaning().in(language))));
    }

    private LegendEntry or(LegendEntry other) {
        return new LegendEntry(symbol, unit, meanings + " / " + other.meanings);
    }
}
