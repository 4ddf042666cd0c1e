package pl.taryfa.common.charge;

import java.util.List;
import pl.taryfa.common.calendar.GasPeriod;

/**
 * What a line charges for.
 *
 * @param reference the booking, order or event behind it; empty if it belongs to the place as a whole
 */
public record Subject(ChargeType type, Place place, String reference, GasPeriod period) {

    /** Stays the same when the month is recomputed, so that a line can be set against what was billed for it. */
    public List<String> key() {
        return List.of(type.code(), place.code(), reference, period.from().toString());
    }
}
