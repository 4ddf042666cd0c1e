package pl.taryfa.common.tariff;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.text.Language;

/** The place of one value in a tariff. */
public record Slot(Parameter parameter, String key) {

    /** Every place that some parameters have, in their order. */
    public static List<Slot> of(List<Parameter> parameters) {
        return parameters.stream()
                .flatMap(parameter -> parameter.keys().stream().map(key -> new Slot(parameter, key)))
                .toList();
    }

    public Optional<TariffEntry> in(TariffVersion version) {
        return version.find(parameter, key);
    }

    /** A rule has no name of its own but its clause. */
    public String nameIn(Language language) {
        String name = parameter.label().in(language);
        return parameter.isTable() ? name + ": " + parameter.labelOf(key, language) : name;
    }
}
