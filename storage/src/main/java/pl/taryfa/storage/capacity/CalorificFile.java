package pl.taryfa.storage.capacity;

import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.math.BigDecimal;
import java.util.List;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.storage.tariff.Facility;

/** The layout of storage-calorific-values.csv. */
public final class CalorificFile {
    private static final Column<BigDecimal> INJECTED =
            Column.optional("injected_kwh_m3", Format.POSITIVE.within(Format.Range.BELOW_THOUSAND));
    private static final Column<BigDecimal> WITHDRAWN =
            Column.optional("withdrawn_kwh_m3", Format.POSITIVE.within(Format.Range.BELOW_THOUSAND));

    /** No natural gas lies outside these; a value in MJ/m³ does. */
    private static final BigDecimal LEAST_PLAUSIBLE = BigDecimal.valueOf(5);

    private static final BigDecimal MOST_PLAUSIBLE = BigDecimal.valueOf(15);

    public static final FactFile<CalorificValue> FILE = FactFile.of(
                    Layout.keyedByFirst(
                            2, "storage-calorific-values.csv", Facility.COLUMN, FROM_DAY, TO_DAY, INJECTED, WITHDRAWN),
                    row -> new CalorificValue(
                            row.get(Facility.COLUMN), Columns.days(row), row.find(INJECTED), row.find(WITHDRAWN)),
                    CalorificValue::period)
            .apart(value -> List.of(value.facility()), value -> value.period().times());

    private CalorificFile() {}

    public static void read(Batch batch) {
        batch.read(
                FILE,
                List.of(
                        row -> Columns.checkAny(row, List.of(INJECTED, WITHDRAWN)),
                        row -> checkSize(row, INJECTED),
                        row -> checkSize(row, WITHDRAWN)));
    }

    private static void checkSize(Row row, Column<BigDecimal> column) {
        row.find(column)
                .filter(value -> value.compareTo(LEAST_PLAUSIBLE) < 0 || value.compareTo(MOST_PLAUSIBLE) > 0)
                .ifPresent(value -> row.fault(column, "storage-calorific.implausible", value));
    }
}
