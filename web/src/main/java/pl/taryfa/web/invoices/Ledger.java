package pl.taryfa.web.invoices;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.charge.Charge;

/**
 * Where a contract's month stands: its last invoice or correction, and its last statement.
 *
 * @param lastId that of the month's last document of any kind; 0 if it has none
 */
public record Ledger(Optional<Invoice> sales, Optional<Invoice> purchases, long lastId) {

    /** Every line that is billed by now. */
    public List<Charge> lines() {
        return Stream.concat(sales.stream(), purchases.stream())
                .flatMap(last -> last.content().lines().stream())
                .toList();
    }

    public boolean isEmpty() {
        return sales.isEmpty() && purchases.isEmpty();
    }
}
