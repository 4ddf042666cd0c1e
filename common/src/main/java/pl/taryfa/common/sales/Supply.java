package pl.taryfa.common.sales;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;

/** The technical capacity of one place on some days. */
public record Supply(String place, GasPeriod period, Map<Pool, BigDecimal> amounts) {

    /** A file of them, in which no pool has two values on one day. */
    public static FactFile<Supply> file(Layout layout, Function<Row, Supply> reader) {
        return FactFile.of(layout, reader, Supply::period)
                .apartInEach(
                        supply -> supply.amounts.keySet().stream()
                                .<List<?>>map(List::of)
                                .toList(),
                        supply -> supply.period.times());
    }

    public List<Block> blocks() {
        return amounts.entrySet().stream()
                .map(pool -> new Block(pool.getKey(), period.times(), pool.getValue()))
                .toList();
    }
}
