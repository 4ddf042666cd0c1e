package pl.taryfa.web.home;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.quotes.Holding;

/** A contract's part of the timeline. */
record Lane(Contract contract, List<Holding> holdings) {

    /** A row for each holding of more than a day, and one for all the single days at a place, of which a plan can book hundreds. */
    public List<List<Holding>> rows() {
        return List.copyOf(holdings.stream()
                .collect(groupingBy(Lane::rowOf, LinkedHashMap::new, toList()))
                .values());
    }

    private static Object rowOf(Holding holding) {
        return holding.deal().period().dayCount() == 1 ? holding.deal().place() : holding;
    }
}
