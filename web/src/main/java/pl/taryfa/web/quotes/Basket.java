package pl.taryfa.web.quotes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Quote;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.text.Text;

/** Deals of one layout that are asked for together, and their price. There is at least one. */
public record Basket(List<Deal> deals, Quote quote) {
    public static Basket of(List<Deal> deals) {
        return new Basket(deals, Quote.of(deals));
    }

    public static Basket of(Shop shop, Layout layout, List<Map<String, String>> rows) {
        return of(rows.stream().map(row -> shop.catalogue().deal(layout, row)).toList());
    }

    public Layout layout() {
        return deals.get(0).source().layout();
    }

    /** Its rows, with a number as their code. If there are several, each adds its own ordinal. */
    public List<Map<String, String>> rowsUnder(String number) {
        return IntStream.range(0, deals.size())
                .mapToObj(index -> {
                    Map<String, String> cells = deals.get(index).source().cells();
                    cells.put(layout().key().get(0).name(), deals.size() == 1 ? number : number + "/" + (index + 1));
                    return cells;
                })
                .toList();
    }

    /** What would keep its rows from being saved, such as too little free capacity. */
    public List<Finding> faultsIn(Shop shop) {
        return shop.reader().apply(layout().file(rowsUnder(Deal.UNNUMBERED))).faults();
    }

    /** Stands for what is asked and its price, so that nothing is ordered but what was shown. */
    public String token() {
        String shown = rowsUnder(Deal.UNNUMBERED).toString() + quote.net() + quote.unpriced();
        return UUID.nameUUIDFromBytes(shown.getBytes(UTF_8)).toString();
    }

    public List<Text> remarks() {
        return deals.stream()
                .flatMap(deal -> deal.goods().remarks().stream())
                .distinct()
                .toList();
    }
}
