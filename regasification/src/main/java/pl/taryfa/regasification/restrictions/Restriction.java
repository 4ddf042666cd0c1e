package pl.taryfa.regasification.restrictions;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.text.Text;

/**
 * A time in which a contract could send out less than it had ordered.
 *
 * @param allowed in MWh/h
 * @param refusal why the operator refuses a credit, if it does (8.2.3.1, 8.2.4)
 */
public record Restriction(String contract, TimeRange time, BigDecimal allowed, Cause cause, Optional<String> refusal)
        implements OfContract {

    public Text causeLabel() {
        return Text.of("lng-cause." + cause.code());
    }

    /** One restriction whose level changes is several rows of one cause, each starting as the last ends. This is all of it. */
    TimeRange withAdjoining(List<Restriction> ofContract) {
        return time.withAdjoining(ofContract.stream()
                .filter(other -> other.cause == cause && other.refusal.isEmpty())
                .map(Restriction::time)
                .toList());
    }

    /** True if the terminal itself kept the user from sending gas out. */
    public boolean isTerminalsOwn() {
        return refusal.isEmpty() && (cause == Cause.WORKS || cause == Cause.FAILURE || cause == Cause.OTHER);
    }
}
