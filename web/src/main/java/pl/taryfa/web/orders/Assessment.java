package pl.taryfa.web.orders;

import static java.util.Comparator.comparing;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.sales.Availability;
import pl.taryfa.common.sales.Opening;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.quotes.Basket;
import pl.taryfa.web.quotes.Room;
import pl.taryfa.web.quotes.Shop;

/**
 * Some rows of an order, set against the facts as they stand.
 *
 * @param basket empty if the rows cannot even be priced
 * @param obstacles why they cannot be accepted
 */
record Assessment(Optional<Basket> basket, List<Room> rooms, List<Text> obstacles) {
    static Assessment of(CustomerOrder order, List<Map<String, String>> rows, Shop shop, Parties parties, Instant now) {
        List<Text> faults = shop.reader().apply(order.layout().file(rows)).faults().stream()
                .map(Finding::cause)
                .toList();
        try {
            Basket basket = Basket.of(shop, order.layout(), rows);
            Availability availability = shop.catalogue().availability();
            List<Room> rooms = basket.deals().stream()
                    .flatMap(deal -> deal.takes().stream())
                    .map(block -> Room.of(block.pool(), block.time(), availability))
                    .distinct()
                    .toList();
            Stream<Text> obstacles = Stream.of(
                            changedHands(order, shop, parties),
                            outOfTime(basket, parties.contract(order.holder()), now),
                            rooms.stream()
                                    .filter(room -> room.free().isEmpty())
                                    .map(room -> Text.of("orders.no-limit", room.days())),
                            faults.stream())
                    .flatMap(identity());
            return new Assessment(
                    Optional.of(basket), rooms, obstacles.distinct().toList());
        } catch (Refusal refusal) {
            return new Assessment(Optional.empty(), List.of(), List.of(refusal.reason()));
        }
    }

    /** Throws a {@link Refusal} with the first obstacle, if there is any. */
    Basket acceptable() {
        if (!obstacles.isEmpty()) {
            throw new Refusal(obstacles.get(0));
        }
        return basket.orElseThrow();
    }

    /** Of each pool, the days on which the least is free. */
    public List<Room> tightest() {
        Comparator<Room> byFree =
                comparing(room -> room.free().map(Quantity::amount).orElse(BigDecimal.ONE.negate()));
        return List.copyOf(rooms.stream()
                .collect(toMap(Room::pool, identity(), BinaryOperator.minBy(byFree), LinkedHashMap::new))
                .values());
    }

    public boolean lacksLimit() {
        return rooms.stream().anyMatch(room -> room.free().isEmpty());
    }

    private static Stream<Text> changedHands(CustomerOrder order, Shop shop, Parties parties) {
        Stream<Text> contracts = order.customersByContract().entrySet().stream()
                .filter(side -> !parties.contract(side.getKey()).customer().equals(side.getValue()))
                .map(side -> Text.of("orders.contract-passed", side.getKey()));
        Stream<Text> holding = order.resold().stream()
                .filter(code -> shop.heldBy(parties.contract(order.contract())).stream()
                        .noneMatch(deal -> deal.code().equals(code)))
                .map(code -> Text.of("resale.source-gone", code));
        return Stream.concat(contracts, holding);
    }

    private static Stream<Text> outOfTime(Basket basket, Contract holder, Instant now) {
        return basket.deals().stream()
                .filter(deal -> !Opening.of(now, holder.term()).admits(deal.time()))
                .map(deal -> holder.term().contains(deal.period())
                        ? Text.of("orders.begun", deal.time().from())
                        : Text.of("orders.outside-term", deal.period(), holder.code()));
    }
}
