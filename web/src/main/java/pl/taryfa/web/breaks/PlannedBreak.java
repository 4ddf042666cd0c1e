package pl.taryfa.web.breaks;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.cases.Announcement;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.table.Limits;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.pages.Wording;

/**
 * A break that is about to be announced.
 *
 * @param terms what every holder's row will say, with no number, contract or places of its own yet
 * @param sites the codes of its places
 */
record PlannedBreak(ActivityKind activity, FactRow<Announcement> terms, Set<String> sites) {
    boolean touches(Deal deal) {
        return sites.contains(deal.place().code())
                && deal.time().overlap(terms.fact().time()).isPresent();
    }

    FactRow<Announcement> rowFor(String number, String contract, List<Deal> held) {
        WrittenRow row = terms.cells()
                .copy()
                .with(Announcement.NUMBER, number)
                .with(Columns.CONTRACT, contract)
                .with(Announcement.PLACES, placesOf(held));
        return Announcement.FILE.reread(
                Announcement.FILE.layout().columns().stream().map(row::cell).toList());
    }

    /** By name or, if those are too long for a cell, by code. */
    private static String placesOf(List<Deal> held) {
        List<Place> places = held.stream()
                .map(Deal::place)
                .distinct()
                .sorted(Comparator.comparing(Place::code))
                .toList();
        return Stream.<Function<Place, String>>of(new Wording(Language.POLISH)::placeAndCode, Place::code)
                .map(name -> places.stream().map(name).collect(joining(", ")))
                .filter(words -> words.length() <= Limits.CELL_CHARACTERS)
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("breaks.too-many-places", held.get(0).contract()));
    }
}
