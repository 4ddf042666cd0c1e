package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.money.Money;

/** One point's lines in an annex. */
public record PlaceLines(Place place, List<Charge> lines) {

    /** Groups lines by place, keeping their order. */
    public static List<PlaceLines> of(List<Charge> lines) {
        return lines.stream()
                .collect(groupingBy(line -> line.subject().place(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(place -> new PlaceLines(place.getKey(), place.getValue()))
                .toList();
    }

    public Money net() {
        return Money.sum(lines, Charge::net);
    }
}
