package pl.taryfa.common.sales;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.table.Layout;

/** What one activity sells, given its facts and tariffs. Like a rule, it uses no clock, database or network. */
public interface Catalogue {

    /** Puts the questions of an order, each with only the choices that earlier answers leave. Empty until all are answered. */
    Optional<Deal> ask(Enquiry enquiry);

    /** The deal that a sound row of its orders or resales stands for. */
    Deal deal(Layout layout, Map<String, String> cells);

    /** What every contract holds, with resales applied. */
    List<Deal> held();

    Availability availability();

    List<Site> sites();

    default boolean canResell(Deal held) {
        return false;
    }

    /** Puts the questions of a resale to the enquiry's contract, and gives the deal as that buyer would hold it. */
    default Optional<Deal> askResale(Deal held, Enquiry enquiry) {
        return Optional.empty();
    }

    default Optional<Planner> planner() {
        return Optional.empty();
    }
}
