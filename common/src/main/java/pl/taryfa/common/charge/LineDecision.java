package pl.taryfa.common.charge;

import java.util.Optional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Coded;

/**
 * A clerk's decision on a line that is in {@link Doubt}.
 *
 * @param from when the event behind the line began, which tells it from the place's other events
 * @param amount the amount that the clerk saw, without its sign. If the line comes to another, the decision lapses.
 */
public record LineDecision(
        String contract,
        GasMonth month,
        String charge,
        String place,
        ClockTime from,
        Outcome outcome,
        String reason,
        Optional<Money> amount) {

    public enum Outcome implements Coded {
        CONFIRMED,
        EXCLUDED
    }

    /** True if it is about a subject of its own contract and month. */
    public boolean isAbout(Subject subject) {
        return charge.equals(subject.type().code())
                && place.equals(subject.place().code())
                && from.toString().equals(subject.reference());
    }

    boolean standsFor(Money net) {
        return amount.map(net.absolute()::equals).orElse(true);
    }
}
