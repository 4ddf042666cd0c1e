package pl.taryfa.common.charge;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** Which of a month's documents carries a charge. */
public enum Stage implements Coded {
    /** Known from the bookings alone: on the basic invoice, by the 4th of the next month. */
    BASIC,
    /** Known once the month is metered: settled by the 28th. */
    SECOND,
    /** Gas that the operator buys: at the second stage too, but on a statement for the customer to invoice. */
    PURCHASE;

    public List<Charge> among(List<Charge> charges) {
        return charges.stream().filter(charge -> charge.stage() == this).toList();
    }
}
