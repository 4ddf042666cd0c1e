package pl.taryfa.web.invoices;

import java.time.LocalDate;
import pl.taryfa.common.calendar.GasMonth;

/**
 * An issued invoice as a list shows it.
 *
 * @param revision of the facts that it was priced from
 */
public record InvoiceSummary(
        long id,
        String number,
        LocalDate issueDate,
        LocalDate dueDate,
        GasMonth month,
        String contract,
        String buyerName,
        Totals totals,
        long revision) {}
