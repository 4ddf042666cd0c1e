package pl.taryfa.storage.restrictions;

import java.math.BigDecimal;
import java.util.List;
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
 */
public record Restriction(
        String contract,
        Facility facility,
        TimeRange time,
        BigDecimal injectionCut,
        BigDecimal withdrawalCut,
        Cause cause,
        boolean claimed)
        implements OfContract {

    public Text causeLabel() {
        return Text.of("storage-cause." + cause.code());
    }

    BigDecimal cut(Component direction) {
        return direction == Component.INJECTION ? injectionCut : withdrawalCut;
    }

    List<Component> directionsCut() {
        return Component.DIRECTIONS.stream()
                .filter(direction -> cut(direction).signum() > 0)
                .toList();
    }
}
