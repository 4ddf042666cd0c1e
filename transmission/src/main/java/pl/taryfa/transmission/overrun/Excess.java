package pl.taryfa.transmission.overrun;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.transmission.usage.PointUse;

/**
 * The hours in which a contract's flow at a point is an overrun.
 *
 * @param pool the points of its group that were taken into account, itself among them; none if it stands alone
 */
record Excess(PointUse use, List<Integer> hours, List<PointUse> pool) {

    /** One contract's excesses, at those of its points that have any. */
    static List<Excess> of(List<PointUse> uses) {
        Map<PointUse, List<PointUse>> pools = pools(uses);
        return uses.stream()
                .map(use -> pools.containsKey(use) ? alone(use).beyond(pools.get(use)) : alone(use))
                .filter(excess -> !excess.hours.isEmpty())
                .toList();
    }

    static List<PointUse> sparedByEstimates(List<PointUse> uses) {
        Map<PointUse, List<PointUse>> pools = pools(uses);
        return uses.stream()
                .filter(pools::containsKey)
                .filter(use -> alone(use).hours.stream().anyMatch(hour -> {
                    List<PointUse> group = requireNonNull(pools.get(use));
                    long metered = excessOf(group, hour);
                    return metered <= 0
                            && metered
                                            + group.stream()
                                                    .mapToLong(member -> member.flow(hour) - member.metered(hour))
                                                    .sum()
                                    > 0;
                }))
                .toList();
    }

    /** The part that falls in some hours, if any does. */
    Optional<Excess> within(HourRange range) {
        List<Integer> inside = hours.stream().filter(range::contains).toList();
        return inside.isEmpty() ? Optional.empty() : Optional.of(new Excess(use, inside, pool));
    }

    int largestHour() {
        return use.hourOfLargestExcess(hours.stream().mapToInt(Integer::intValue))
                .orElseThrow();
    }

    /** The first of these hours in which the station's limit was passed too (4.1.16). */
    Optional<Integer> hourAboveStationLimit() {
        return hours.stream().filter(use::passesStationLimit).findFirst();
    }

    /** Entries from storage or distribution pay no overrun (4.1.14), and a start-up's hours have their own (4.3.2.4). */
    private static Excess alone(PointUse use) {
        List<Integer> hours = use.hours()
                .filter(use::overruns)
                .filter(hour -> !use.point().isIntersystemEntry() && !isStartingUp(use, hour))
                .boxed()
                .toList();
        return new Excess(use, hours, List.of());
    }

    static boolean isStartingUp(PointUse use, int hour) {
        return use.holdings().stream()
                .anyMatch(holding ->
                        holding.booking().isStartUp() && holding.hours().contains(hour));
    }

    /** For each point that is pooled this month, all the points of its pool. */
    private static Map<PointUse, List<PointUse>> pools(List<PointUse> uses) {
        Map<PointUse, List<PointUse>> pools = new HashMap<>();
        uses.stream()
                .filter(use -> use.point().pointGroup().isPresent() && !leavesItsGroup(use))
                .collect(groupingBy(use -> use.point().pointGroup()))
                .values()
                .forEach(pool -> pool.forEach(member -> pools.put(member, pool)));
        return pools;
    }

    /** A point that passed its station limit with an excess leaves its group for the month (4.1.17). */
    private static boolean leavesItsGroup(PointUse use) {
        return use.hours().anyMatch(hour -> use.excess(hour) > 0 && use.passesStationLimit(hour));
    }

    /** In a group an hour counts only if the flow over the group passes the capacity over the group (4.1.17). */
    private Excess beyond(List<PointUse> group) {
        List<Integer> counted =
                hours.stream().filter(hour -> excessOf(group, hour) > 0).toList();
        return new Excess(use, counted, group);
    }

    private static long excessOf(List<PointUse> group, int hour) {
        return group.stream().mapToLong(member -> member.excess(hour)).sum();
    }
}
