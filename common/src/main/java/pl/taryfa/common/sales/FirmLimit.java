package pl.taryfa.common.sales;

import java.util.List;
import java.util.function.Function;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.table.Column;

/**
 * The technical capacity of an activity whose orders are rows of one file.
 *
 * @param takes the firm capacity that an order uses up
 */
public record FirmLimit<T>(FactFile<Supply> supplies, FactFile<T> orders, Function<T, List<Block>> takes) {

    public Availability availability(FactRows rows) {
        return new Availability(
                rows.all(supplies),
                rows.all(orders).stream()
                        .flatMap(order -> takes.apply(order).stream())
                        .toList());
    }

    /** Reads the capacities once the orders are read, and refuses, in some column, each new order that goes past them. */
    public void read(Batch batch, Column<?> column) {
        batch.read(supplies, List.of());
        FactRows all = batch.all();
        if (batch.isSound() && !all.all(supplies).isEmpty()) {
            Availability before = availability(batch.known());
            Availability after = availability(all);
            batch.refuse(orders, column, order -> after.oversold(takes.apply(order), before));
            batch.warn(supplies, Columns.FROM_DAY, supply -> after.oversold(supply.blocks()));
        }
    }
}
