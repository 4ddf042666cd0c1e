package pl.taryfa.web.payments;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.money.Money;

/**
 * Part of a receivable settled, and not reversed. A refund is negative.
 *
 * @param against the other side of an offset; empty for a payment that a clerk typed in
 */
public record Payment(
        long id,
        Receivable.Ref settles,
        LocalDate paidOn,
        Money amount,
        String recordedBy,
        Optional<Receivable.Ref> against) {}
