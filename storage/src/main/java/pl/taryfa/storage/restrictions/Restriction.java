package pl.taryfa.storage.restrictions;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;

/**
 * A time in which a contract could inject or withdraw less than it had ordered.
 *
 * @param injectionCut and {@code withdrawalCut}: in percent
 * @param claimed true if a written claim was upheld
 * @param refusal why the operator refuses a credit, if it does (7.1.7)
 */
public record Restriction(
        String contract,
        Facility facility,
        TimeRange time,
        BigDecimal injectionCut,
        BigDecimal withdrawalCut,
        Cause cause,
        boolean claimed,
        Optional<String> refusal)
        implements OfContract {

    /** One whose credit is not refused. */
    public Restriction(
            String contract,
            Facility facility,
            TimeRange time,
            BigDecimal injectionCut,
            BigDecimal withdrawalCut,
            Cause cause,
            boolean claimed) {
        this(contract, facility, time, injectionCut, withdrawalCut, cause, claimed, Optional.empty());
    }

    public Text causeLabel() {
        return Text.of("storage-cause." + cause.code());
    }

    BigDecimal cut(Component direction) {
        return direction == Component.INJECTION ? injectionCut : withdrawalCut;
    }

    public List<Component> directionsCut() {
        return Component.DIRECTIONS.stream()
                .filter(direction -> cut(direction).signum() > 0)
                .toList();
    }
}
