package pl.taryfa.web.payments;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Text;

/**
 * What is left to pay on a tax document.
 *
 * @param left negative if it is owed to the customer
 */
public record Balance(
        long id, String number, String contract, String buyerName, LocalDate dueDate, Money gross, Money left) {

    public Value standingOn(LocalDate today) {
        return left.isNegative()
                ? new Value.State(Text.of("invoice.to-refund"), Value.Tone.OPEN)
                : Value.step(Optional.empty(), dueDate, today);
    }

    public boolean isOverdueOn(LocalDate today) {
        return !left.isNegative() && today.isAfter(dueDate);
    }
}
