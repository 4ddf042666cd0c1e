package pl.taryfa.common.activity;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.Change;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.TariffSchedule;

/** Where an activity keeps its facts. The caller holds the transaction. */
public interface FactStore<F> {

    Activity<F> activity();

    /** The facts that new files are checked against. */
    F known();

    /** Everything needed to price a month. */
    F load(GasMonth month);

    /** At least what shows one contract's use of its own places in a month. It may be too little to price it. */
    default F loadUse(GasMonth month, String contract) {
        return load(month);
    }

    /** The stored rows of one of its layouts that bear on a month; empty for a layout that is too large to list. */
    Optional<List<WrittenRow>> rows(Layout layout, GasMonth month);

    /** Every version of one row, the earliest first, of a layout that is no {@link pl.taryfa.common.facts.FactFile}. */
    default List<Version> history(Layout layout, String key) {
        return List.of();
    }

    /** Sets facts against the stored ones, of which {@code known} were read in this transaction. Writes nothing yet. */
    List<Change> compare(F known, F facts);

    /** The same, where the months that a change touches depend on how the tariffs are read. */
    default List<Change> compare(F known, F facts, TariffSchedule tariffs) {
        return compare(known, facts);
    }

    /** The days whose billing is touched when some of its prices change. */
    default Set<Reach> reachOfPrices(F known, Set<Reach> changed) {
        return changed;
    }
}
