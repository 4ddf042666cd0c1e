package pl.taryfa.transmission.waivers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.PointFact;

/**
 * A time in which flow above capacity is no overrun.
 *
 * @param limit for a consent, the most that was agreed to, in kWh/h
 * @param evidence the documents that show the ground (4.1.20), or the consent's reference
 */
public record Waiver(
        String contract, String point, TimeRange time, Ground ground, Optional<Long> limit, String evidence)
        implements PointFact {

    public enum Ground implements Coded {
        /** 4.1.19.1 */
        DISTRIBUTION_FAILURE,
        /** 4.1.19.2 */
        DISTRIBUTION_WORKS,
        /** 4.1.19.3 */
        FORCE_MAJEURE,
        /** 4.1.21.1 */
        CONSENT_FOR_WORKS,
        /** 4.1.21.2 */
        CONSENT_FOR_RESTRICTION;

        /** With consent the peak is paid for as capacity (4.1.22). On the other grounds nothing is paid. */
        public boolean isConsent() {
            return this == CONSENT_FOR_WORKS || this == CONSENT_FOR_RESTRICTION;
        }
    }

    /** The whole time of a consent that is entered as several rows, which adjoin and say the same. */
    public TimeRange wholeTime(List<Waiver> ofMeter) {
        return time.withAdjoining(ofMeter.stream()
                .filter(other -> other.ground == ground && other.limit.equals(limit) && other.evidence.equals(evidence))
                .map(Waiver::time)
                .toList());
    }

    /** What a consent makes capacity of a peak, in kWh/h. */
    public long upToLimit(long peak) {
        return Math.min(peak, limit.orElse(peak));
    }

    public List<Text> description() {
        List<Text> sentences = new ArrayList<>(List.of(Text.of("note.waiver." + ground.code(), time)));
        limit.ifPresent(most -> sentences.add(Text.of("note.consent-limit", most)));
        sentences.add(Text.of("note.evidence", evidence));
        return sentences;
    }
}
