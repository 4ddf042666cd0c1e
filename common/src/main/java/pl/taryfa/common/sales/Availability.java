package pl.taryfa.common.sales;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.text.Text;

/** Technical capacity, set against the firm capacity that is sold. */
public final class Availability {

    private final Map<Pool, List<Block>> technical;
    private final Map<Pool, List<Block>> sold;

    public Availability(List<Supply> supplies, List<Block> sold) {
        this.technical =
                supplies.stream().flatMap(supply -> supply.blocks().stream()).collect(groupingBy(Block::pool));
        this.sold = sold.stream().collect(groupingBy(Block::pool));
    }

    public Optional<BigDecimal> technical(Pool pool, Instant moment) {
        return at(technical, pool, moment).findFirst();
    }

    public BigDecimal sold(Pool pool, Instant moment) {
        return at(sold, pool, moment).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What can still be sold for the whole of some time; empty if any of it has no technical capacity recorded. */
    public Optional<BigDecimal> free(Pool pool, TimeRange time) {
        return changes(pool, time)
                .map(moment -> technical(pool, moment).map(limit -> limit.subtract(sold(pool, moment))))
                .reduce((least, next) -> least.flatMap(one -> next.map(one::min)))
                .orElseThrow()
                .map(BigDecimal.ZERO::max);
    }

    /** The first moment, during some blocks, at which more is sold than there is. */
    public Optional<Text> oversold(List<Block> during) {
        return oversold(during, new Availability(List.of(), List.of()));
    }

    /** The same, but only where more is sold than before, so that an excess can always be reduced. */
    public Optional<Text> oversold(List<Block> during, Availability before) {
        return during.stream()
                .flatMap(block -> Stream.concat(
                                changes(block.pool(), block.time()), before.changes(block.pool(), block.time()))
                        .sorted()
                        .filter(moment -> sold(block.pool(), moment).compareTo(before.sold(block.pool(), moment)) > 0)
                        .flatMap(moment -> excess(block.pool(), moment).stream()))
                .findFirst();
    }

    private Optional<Text> excess(Pool pool, Instant moment) {
        BigDecimal taken = sold(pool, moment);
        return technical(pool, moment)
                .filter(limit -> taken.compareTo(limit) > 0)
                .map(limit -> Text.of(
                        "supply.oversold",
                        GasDay.containing(moment),
                        taken.stripTrailingZeros().toPlainString(),
                        limit.toPlainString(),
                        pool.unit().symbol()));
    }

    /** The start of some time, and each moment in it at which a block starts or ends. */
    private Stream<Instant> changes(Pool pool, TimeRange time) {
        Instant start = time.from().instant();
        Stream<Instant> within = Stream.of(technical, sold)
                .flatMap(blocks -> blocks.getOrDefault(pool, List.of()).stream())
                .flatMap(block -> Stream.of(
                        block.time().from().instant(), block.time().to().instant()))
                .filter(moment ->
                        moment.isAfter(start) && moment.isBefore(time.to().instant()));
        return Stream.concat(Stream.of(start), within).distinct();
    }

    private static Stream<BigDecimal> at(Map<Pool, List<Block>> blocks, Pool pool, Instant moment) {
        return blocks.getOrDefault(pool, List.of()).stream()
                .filter(block -> block.covers(moment))
                .map(Block::amount);
    }
}
