package pl.taryfa.web.quotes;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import pl.taryfa.common.sales.Catalogue;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Site;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.web.contracts.Contract;

/**
 * One activity's catalogue as the facts stand.
 *
 * @param reader checks a file as an upload would, and saves nothing
 */
public record Shop(
        ActivityKind activity, Catalogue catalogue, TariffSchedule tariffs, Function<InputFile, Findings> reader) {
    /** The earliest first. */
    public List<Deal> heldBy(Contract contract) {
        return held(deal -> deal.contract().equals(contract.code()));
    }

    public List<Deal> held(Predicate<Deal> wanted) {
        return catalogue.held().stream()
                .filter(wanted)
                .sorted(comparing((Deal deal) -> deal.period().from()).thenComparing(Deal::code))
                .toList();
    }

    public Optional<Site> site(String code) {
        return catalogue.sites().stream()
                .filter(site -> site.place().code().equals(code))
                .findFirst();
    }
}
