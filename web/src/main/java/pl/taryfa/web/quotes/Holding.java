package pl.taryfa.web.quotes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.web.pages.Address;

/**
 * A deal that a contract holds, as a page lists it.
 *
 * @param resale the address of the form that resells it, if some of it can still be resold
 */
public record Holding(Deal deal, Optional<String> resale) {
    /** Those that have not ended before some day. */
    public static List<Holding> from(GasDay today, List<Deal> held, Shop shop) {
        return held.stream()
                .filter(deal -> !today.isAfter(deal.period().to()))
                .map(deal -> new Holding(
                        deal,
                        Optional.of(deal)
                                .filter(one -> one.period().to().isAfter(today)
                                        && shop.catalogue().canResell(one))
                                .map(Holding::formOf)))
                .toList();
    }

    private static String formOf(Deal deal) {
        return "/portal/orders/new"
                + Address.query(new TreeMap<>(Map.of(
                        "contract",
                        deal.contract(),
                        "held",
                        deal.code(),
                        "until",
                        deal.period().to().toString())));
    }
}
