package pl.taryfa.common.charge;

import pl.taryfa.common.calculation.Amount;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.money.Money;

/**
 * One line of a bill. A credit is negative.
 *
 * @param quantity what the line adds to its invoice position's quantity
 */
public record Charge(Subject subject, Citation citation, Amount amount, Position position, Quantity quantity) {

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
