package pl.taryfa.web.orders;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.sales.Goods;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.text.Refusal;

/**
 * What a clerk lets an order have.
 *
 * @param rows those of its items that are granted at all, with their amounts
 */
record Grant(List<Map<String, String>> rows, boolean whole) {
    /**
     * An amount that is not given is granted whole. An item whose amounts are all 0 is left out.
     *
     * @param amounts by {@code <item's index>-<column>}
     * @throws Refusal if one is not a number, or is more than was asked for
     */
    static Grant of(CustomerOrder order, Map<String, String> amounts) {
        List<Map<String, String>> rows = new ArrayList<>();
        boolean whole = true;
        for (int index = 0; index < order.asked().size(); index++) {
            Item item = order.asked().get(index);
            Map<String, String> cells = new LinkedHashMap<>(item.cells());
            List<Integer> signs = new ArrayList<>();
            for (Goods.Size size : item.goods().sizes()) {
                BigDecimal amount = amountOf(size, order.layout(), amounts.get(fieldOf(index, size)));
                whole &= amount.compareTo(size.quantity().amount()) == 0;
                signs.add(amount.signum());
                cells.put(size.column(), amount.toPlainString());
            }
            if (signs.contains(1)) {
                if (signs.contains(0)) {
                    throw new Refusal("orders.zero-in-part");
                }
                rows.add(cells);
            }
        }
        if (rows.isEmpty()) {
            throw new Refusal("orders.nothing-granted");
        }
        return new Grant(rows, whole);
    }

    /** The amounts of some items, under the names that {@link #of} takes them by. */
    static Map<String, String> fieldsOf(List<Goods> items) {
        Map<String, String> fields = new LinkedHashMap<>();
        IntStream.range(0, items.size())
                .forEach(index -> items.get(index)
                        .sizes()
                        .forEach(size -> fields.put(
                                fieldOf(index, size), size.quantity().amount().toPlainString())));
        return fields;
    }

    private static String fieldOf(int index, Goods.Size size) {
        return index + "-" + size.column();
    }

    private static BigDecimal amountOf(Goods.Size size, Layout layout, @Nullable String typed) {
        BigDecimal asked = size.quantity().amount();
        if (typed == null) {
            return asked;
        }
        String cell = Cells.tidy(typed);
        Format<?> format = layout.column(size.column()).format();
        BigDecimal amount = cell.equals("0")
                ? BigDecimal.ZERO
                : new BigDecimal(format.parser().apply(cell).toString());
        if (amount.compareTo(asked) != 0) {
            Cells.unambiguous(cell);
        }
        if (amount.compareTo(asked) > 0) {
            throw new Refusal("orders.more-than-asked", amount.toPlainString(), asked.toPlainString());
        }
        return amount;
    }
}
