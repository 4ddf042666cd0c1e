package pl.taryfa.common.charge;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calculation.Amount;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;

/**
 * One line of a bill. A credit is negative.
 *
 * @param quantity what the line adds to its invoice position's quantity
 * @param due the day by which it must be on a document, if a clause gives it a deadline of its own
 */
public record Charge(
        Subject subject,
        Citation citation,
        Amount amount,
        Position position,
        Quantity quantity,
        Optional<LocalDate> due) {

    public Charge(Subject subject, Citation citation, Amount amount, Position position, Quantity quantity) {
        this(subject, citation, amount, position, quantity, Optional.empty());
    }

    public Charge dueBy(LocalDate date) {
        return new Charge(subject, citation, amount, position, quantity, Optional.of(date));
    }

    /** The same, with one more note on why it applies. */
    public Charge noting(Text note) {
        return new Charge(subject, citation, amount.noting(note), position, quantity, due);
    }

    /** The same, with several more. */
    public Charge noting(List<Text> notes) {
        Charge noted = this;
        for (Text note : notes) {
            noted = noted.noting(note);
        }
        return noted;
    }

    Charge creditingAtMost(Money feeLeft) {
        return new Charge(subject, citation, amount.creditingAtMost(feeLeft), position, quantity, due);
    }

    public Money net() {
        return amount.net();
    }

    public Explanation explanation() {
        return amount.explanation();
    }

    public Stage stage() {
        return subject.type().stage();
    }
}
