package pl.taryfa.common.prices;

import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.table.WrittenRow;

/** The layout of prices.csv. */
public final class PricesFile {

    private static final Column<PriceIndex> INDEX =
            Column.required("index", Format.oneOf(PriceIndex.class, "price-index"));
    private static final Column<Area> AREA = Column.optional("area", Format.oneOf(Area.class));
    private static final Column<BigDecimal> VALUE = Column.published("value", Format.SIGNED);

    /** A price in zł/kWh above this was most likely given per MWh. */
    private static final BigDecimal IMPLAUSIBLE_PER_KWH = BigDecimal.TEN;

    /** The power exchange's index reports, as it names them or as they are kept. They have one column for the day. */
    private static final String EXCHANGE_EXPORTS = "tge[\\w -]*|\\w*index_report";

    public static final FactFile<Price> FILE = FactFile.of(
                    Layout.keyedByFirst(3, "prices.csv", INDEX, AREA, FROM_DAY, TO_DAY, VALUE)
                            .withCompanions(EXCHANGE_EXPORTS),
                    PricesFile::price,
                    Price::period)
            .apart(
                    price -> List.of(price.index(), price.area()),
                    price -> price.period().times());

    private PricesFile() {}

    public static FactRows read(InputSet input, FactRows known) {
        return read(input, known, Set.of(PriceIndex.values()));
    }

    /** For someone who keeps only some of the indices. */
    public static FactRows read(InputSet input, FactRows known, Set<PriceIndex> allowed) {
        Table table = input.table(FILE.layout())
                .checking(PricesFile::checkArea)
                .checking(PricesFile::checkValue)
                .checking(row -> {
                    if (!allowed.contains(row.get(INDEX))) {
                        row.fault(INDEX, "rights.other-activity");
                    }
                });
        return FILE.read(table, known);
    }

    /** Those of some rows that give one of some indices. */
    public static FactRows only(Collection<PriceIndex> indices, FactRows rows) {
        return FactRows.of(
                FILE,
                rows.rows(FILE).values().stream()
                        .filter(row -> indices.contains(row.fact().index()))
                        .toList());
    }

    /** A day's row, but for its value. */
    public static WrittenRow startOf(PriceIndex index, Area area, GasDay day) {
        return new WrittenRow()
                .with(INDEX, index)
                .with(AREA, Optional.of(area).filter(unused -> index.isByArea()))
                .with(FROM_DAY, day)
                .with(TO_DAY, day);
    }

    /** The exchange and the terminal have high-methane gas alone. */
    private static Price price(Row row) {
        return new Price(row.get(INDEX), row.find(AREA).orElse(Area.E), Columns.days(row), row.get(VALUE));
    }

    private static void checkArea(Row row) {
        if (row.get(INDEX).isByArea()) {
            row.expect(AREA, true, INDEX);
        }
    }

    private static void checkValue(Row row) {
        PriceIndex index = row.get(INDEX);
        BigDecimal value = row.get(VALUE);
        if (value.signum() < 0 && index != PriceIndex.SNF) {
            row.fault(VALUE, "cell.negative", value);
        } else if (index.unit() == Unit.ZLOTY_PER_KWH && value.compareTo(IMPLAUSIBLE_PER_KWH) > 0) {
            row.warn(VALUE, "prices.implausible", value, index.code());
        }
    }
}
