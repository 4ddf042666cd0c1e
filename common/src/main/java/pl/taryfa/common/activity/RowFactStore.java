package pl.taryfa.common.activity;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Change;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;

/** The store of any {@link RowActivity}. */
public record RowFactStore(RowActivity activity, RowStore store) implements FactStore<FactRows> {

    @Override
    public FactRows known() {
        return store.load(
                activity.files().stream()
                        .filter(not(activity.monthlyFiles()::contains))
                        .toList(),
                GasPeriod.ALWAYS);
    }

    @Override
    public FactRows load(GasMonth month) {
        return known().updatedBy(store.load(activity.monthlyFiles(), month.period()));
    }

    @Override
    public Optional<List<WrittenRow>> rows(Layout layout, GasMonth month) {
        return activity.files().stream()
                .filter(file -> file.layout().equals(layout))
                .findFirst()
                .map(file -> store.cells(file, month.period()));
    }

    @Override
    public List<Change> compare(FactRows known, FactRows facts) {
        FactRows all = known.updatedBy(facts);
        return activity.files().stream()
                .map(file -> {
                    Change change = store.compare(file, facts);
                    return change.reaching(touchedBy(file, change.reach(), all));
                })
                .toList();
    }

    @Override
    public Set<Reach> reachOfPrices(FactRows known, Set<Reach> changed) {
        return touchedBy(PricesFile.FILE, changed, known);
    }

    private Set<Reach> touchedBy(FactFile<?> file, Set<Reach> changed, FactRows all) {
        return changed.stream()
                .flatMap(reach -> activity.daysTouched(file, reach.days(), all).stream())
                .map(days -> new Reach(days, true))
                .collect(toSet());
    }
}
