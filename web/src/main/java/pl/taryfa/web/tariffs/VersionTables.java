package pl.taryfa.web.tariffs;

import java.util.List;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.Slot;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.tariff.TariffTable;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;

/** A version's values as a page shows them. */
public record VersionTables(TariffVersion version) {

    public List<TariffTable> tables() {
        return TariffTable.of(version, parameters()).stream()
                .filter(TariffTable::isSet)
                .toList();
    }

    public List<TariffChoice> choices() {
        return Tariffs.choices(version.activity());
    }

    /** But for the answers to its questions, which are shown with them. */
    public List<TariffEntry> singles() {
        return Slot.of(TariffTable.singles(parameters())).stream()
                .filter(slot -> Tariffs.choice(
                                version.activity(), slot.parameter().name())
                        .isEmpty())
                .flatMap(slot -> slot.in(version).stream())
                .toList();
    }

    /** Each parameter with any value missing. */
    public List<Text> unset() {
        return version.unset(parameters()).stream()
                .map(slot -> slot.parameter().label())
                .distinct()
                .toList();
    }

    public Text word(String word) {
        return TariffEntry.word(word);
    }

    private List<Parameter> parameters() {
        return Tariffs.parameters(version.activity());
    }
}
