package pl.taryfa.common.usage;

import static java.util.function.Predicate.not;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.table.Layout;

/**
 * The rows of one layout that bear on a month.
 *
 * @param daysWithout for data that comes for every day, the days that have none
 */
public record Arrival(Layout layout, long rows, Optional<List<GasDay>> daysWithout) {

    public static Arrival occasional(Layout layout, long rows) {
        return new Arrival(layout, rows, Optional.empty());
    }

    public static Arrival of(FactFile<?> file, FactRows rows, GasMonth month) {
        return occasional(file.layout(), rows.during(month.period(), file).size());
    }

    public static Arrival daily(Layout layout, long rows, GasMonth month, Set<GasDay> present) {
        List<GasDay> absent =
                month.period().days().stream().filter(not(present::contains)).toList();
        return new Arrival(layout, rows, Optional.of(absent));
    }
}
