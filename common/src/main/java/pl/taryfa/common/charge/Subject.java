package pl.taryfa.common.charge;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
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

    /** Stands for its key among one contract's lines, in an address or a column. */
    public UUID idIn(String contract) {
        return UUID.nameUUIDFromBytes((contract + "\n" + String.join("\n", key())).getBytes(StandardCharsets.UTF_8));
    }
}
