package pl.taryfa.web.invoices;

import java.time.LocalDate;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.money.Money;

/**
 * What one document did to one credit.
 *
 * @param change negative where it paid, and positive where it took something back
 */
public record Payout(String contract, Subject subject, long invoiceId, String number, LocalDate issued, Money change) {}
