package pl.taryfa.web.data;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Country;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;

/** The codes that a form's fields may take. */
@Component
class Suggestions {
    /** A code, and what it stands for. */
    record Suggestion(String code, String name) {}

    private final FactStores stores;
    private final PartyStore parties;

    Suggestions(FactStores stores, PartyStore parties) {
        this.stores = stores;
        this.parties = parties;
    }

    /** By the name of the field. */
    Map<String, List<Suggestion>> of(RowForm form, Set<ActivityKind> own, GasMonth month, Language language) {
        return form.fields().stream()
                .collect(toMap(
                        Field::name, field -> of(field, own, month, language).toList()));
    }

    private Stream<Suggestion> of(Field field, Set<ActivityKind> own, GasMonth month, Language language) {
        if (field.isKey() && field.layout().key().size() == 1) {
            return Stream.empty();
        }
        Set<ActivityKind> activity =
                Activities.ownerOf(field.layout()::equals).stream().collect(toSet());
        return switch (field.name()) {
            case "country" ->
                Country.all().stream().map(country -> new Suggestion(country.code(), country.nameIn(language)));
            case "customer" ->
                parties.load().customersOf(own).stream()
                        .map(customer -> new Suggestion(customer.code(), customer.name()));
            case "contract" -> contracts(parties.load().within(activity));
            default -> keysNamed(field.name(), activity, month);
        };
    }

    private static Stream<Suggestion> contracts(Parties all) {
        return all.contracts().values().stream()
                .map(contract ->
                        new Suggestion(contract.code(), all.buyer(contract).name()));
    }

    /** The codes of any layout of an activity's own that is keyed by a column of some name. */
    private Stream<Suggestion> keysNamed(String name, Set<ActivityKind> activity, GasMonth month) {
        return stores.layouts(activity).stream()
                .filter(other ->
                        other.key().size() == 1 && other.key().get(0).name().equals(name))
                .flatMap(other -> stores.rows(other, month).orElse(List.of()).stream()
                        .map(row -> new Suggestion(
                                row.cell(other.columns().get(0)),
                                row.cell(other.columns().get(1)))));
    }
}
