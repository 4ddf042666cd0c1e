package pl.taryfa.transmission.restrictions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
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

    /** One event whose level changes is several rows of one cause, each starting as the last ends. This is all of it. */
    TimeRange event(List<Restriction> ofMeter) {
        return adjoining(ofMeter, other -> other.cause == cause && other.exclusion.isEmpty());
    }

    /** The restriction that it is a part of, where adjoining rows only repeat its terms. */
    Restriction whole(List<Restriction> ofMeter) {
        TimeRange all = adjoining(
                ofMeter, other -> other.cause == cause && other.allowed == allowed && other.notified == notified);
        return all.equals(time)
                ? this
                : new Restriction(contract, point, all, allowed, cause, notified, Optional.empty(), Optional.empty());
    }

    /** One meter's rows, with those that only continue one another joined. */
    static List<Restriction> wholes(List<Restriction> ofMeter) {
        return ofMeter.stream().map(row -> row.whole(ofMeter)).distinct().toList();
    }

    /** Its start, which tells it from the point's other restrictions. */
    String reference() {
        return time.from().toString();
    }

    /** Those of some gas days that it touches. */
    Stream<GasDay> daysIn(GasPeriod among) {
        return time.days().overlap(among).stream().flatMap(days -> days.days().stream());
    }

    /** Its part in some days that it touches. */
    TimeRange within(GasPeriod days) {
        return time.overlap(days.times()).orElseThrow();
    }

    private TimeRange adjoining(List<Restriction> rows, Predicate<Restriction> alike) {
        return time.withAdjoining(
                rows.stream().filter(alike).map(Restriction::time).toList());
    }
}
