package pl.taryfa.web.invoices;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;

/**
 * An issued document as a list shows it.
 *
 * @param totals what it bills: for a correction, the difference
 */
public record InvoiceSummary(
        long id,
        DocumentKind kind,
        String number,
        LocalDate issueDate,
        Optional<LocalDate> dueDate,
        GasMonth month,
        String contract,
        String buyerName,
        Totals totals) {}
