package pl.taryfa.storage.passedon;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.text.Coded;

/**
 * A customer's written claim to its share of a received credit (7.3.3).
 *
 * @param informed when this customer got the notice, if later than it was sent
 * @param reason why it was refused, or any remark
 */
public record Claim(
        String credit,
        String contract,
        LocalDate claimed,
        Optional<LocalDate> informed,
        Optional<Decision> decision,
        Optional<String> reason)
        implements OfContract {

    public enum Outcome implements Coded {
        UPHELD("uznany"),
        /** As when the customer's capacity was not really restricted (7.3.5). */
        REFUSED("odrzucony");

        private final String polish;

        Outcome(String polish) {
            this.polish = polish;
        }

        @Override
        public List<String> aliases() {
            return List.of(polish);
        }
    }

    public record Decision(Outcome outcome, LocalDate date) {}

    public GasPeriod days() {
        return GasPeriod.of(claimed, decision.map(Decision::date).orElse(claimed));
    }
}
