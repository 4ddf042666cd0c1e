package pl.taryfa.common.facts;

import java.util.List;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.table.WrittenRow;

/** Keeps the rows of any {@link FactFile}, each file in a table of its own. The caller holds the transaction. */
public interface RowStore {

    /** The rows that bear on some days. */
    <T> FactRows load(FactFile<T> file, GasPeriod days);

    /** At least those of them that are one contract's. */
    default <T extends OfContract> FactRows loadOf(String contract, FactFile<T> file, GasPeriod days) {
        return load(file, days);
    }

    /** Sets a file's new rows against the stored ones. Writes nothing yet. */
    <T> Change compare(FactFile<T> file, FactRows incoming);

    default FactRows load(List<FactFile<?>> files, GasPeriod days) {
        return files.stream().map(file -> load(file, days)).reduce(FactRows.NONE, FactRows::updatedBy);
    }

    default <T> List<WrittenRow> cells(FactFile<T> file, GasPeriod days) {
        return load(file, days).rows(file).values().stream().map(FactRow::cells).toList();
    }
}
