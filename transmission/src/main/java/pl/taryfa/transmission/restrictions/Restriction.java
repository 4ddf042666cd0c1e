package pl.taryfa.transmission.restrictions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.PointFact;

/**
 * A time in which a contract was to keep its flow at a point down.
 *
 * @param allowed the most that could flow, in kWh/h
 * @param reason the facts behind an exclusion, or any remark
 */
public record Restriction(
        String contract,
        String point,
        TimeRange time,
        long allowed,
        Cause cause,
        boolean notified,
        Optional<Exclusion> exclusion,
        Optional<String> reason)
        implements PointFact {

    public List<Text> description() {
        List<Text> sentences = new ArrayList<>();
        sentences.add(Text.of("note.restriction." + cause.code(), time, allowed));
        sentences.add(Text.of(notified ? "note.notified" : "note.not-notified"));
        exclusion.ifPresent(why -> sentences.add(Text.of("note.exclusion." + why.code())));
        reason.ifPresent(words -> sentences.add(Text.of("note.reason", words)));
        return sentences;
    }

    /** Its start, which tells it from the point's other restrictions. */
    String reference() {
        return time.from().toString();
    }

    /** Its part in some days that it touches. */
    TimeRange within(GasPeriod days) {
        return time.overlap(days.times()).orElseThrow();
    }
}
