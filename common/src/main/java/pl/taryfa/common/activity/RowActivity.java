package pl.taryfa.common.activity;

import java.util.List;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.tariff.TariffSchedule;

/** An activity whose facts are all rows of {@link FactFile}s. It needs no store of its own: {@link RowFactStore} is one. */
public interface RowActivity extends Activity<FactRows> {

    List<FactFile<?>> files();

    /** Those that are too large to be read whole, so that rules see only the rows of their own month. */
    List<FactFile<?>> monthlyFiles();

    /**
     * The days whose billing can be altered by a change to a file's rows for some days. Mostly they are those days.
     *
     * @param all the rows as the change leaves them, but for those of the monthly files
     */
    List<GasPeriod> daysTouched(FactFile<?> file, GasPeriod changed, FactRows all);

    @Override
    FactRows read(InputSet input, Register contracts, FactRows known, TariffSchedule tariffs);

    @Override
    default FactRows read(InputSet input, Register contracts, FactRows known) {
        return read(input, contracts, known, new TariffSchedule(List.of()));
    }

    @Override
    default List<Layout> layouts() {
        return files().stream().map(FactFile::layout).toList();
    }

    @Override
    default FactRows noFacts() {
        return FactRows.NONE;
    }

    @Override
    default boolean hasPoints() {
        return false;
    }
}
