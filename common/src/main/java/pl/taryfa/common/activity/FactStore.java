package pl.taryfa.common.activity;

import java.util.List;
import pl.taryfa.common.calendar.GasMonth;

/** Where an activity keeps its facts. The caller holds the transaction. */
public interface FactStore<F> {

    Activity<F> activity();

    /** The facts that new files are checked against. */
    F known();

    /** Everything needed to price a month. */
    F load(GasMonth month);

    /** Sets facts against the stored ones, of which {@code known} were read in this transaction. Writes nothing yet. */
    List<Change> compare(F known, F facts);
}
