package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.text.Language;

/** A symbol of the printed annex's formulas, with its unit and everything that it stands for there. */
public record LegendEntry(String symbol, String unit, String meanings) {

    static List<LegendEntry> of(List<Charge> lines, Language language) {
        return lines.stream()
                .flatMap(line -> line.explanation().inputs().stream())
                .collect(groupingBy(Explanation.Input::symbol, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(inputs ->
                        new LegendEntry(inputs.get(0).symbol(), inputs.get(0).unit(), meanings(inputs, language)))
                .toList();
    }

    private static String meanings(List<Explanation.Input> inputs, Language language) {
        return inputs.stream()
                .map(input -> input.meaning().in(language))
                .distinct()
                .collect(joining("; "));
    }
}
