package pl.taryfa.common.sales;

import java.util.List;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.text.Text;

/**
 * What a deal is for, as plain data that an order keeps.
 *
 * @param product its name and terms
 * @param remarks what can be billed for it besides its fees
 */
public record Goods(Place place, List<Text> product, List<Size> sizes, List<Text> remarks) {

    /** An amount, and the column of the deal's row that holds it. It is negative for what the contract has resold. */
    public record Size(String column, Text label, Quantity quantity) {

        public static Size of(Layout layout, Column<?> column, Quantity quantity) {
            return new Size(column.name(), layout.labelOf(column), quantity);
        }
    }
}
