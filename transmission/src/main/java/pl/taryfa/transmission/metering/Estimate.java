package pl.taryfa.transmission.metering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.PointFact;

/**
 * What stands in for the hours that a broken meter did not register (3.8). A reading, once it comes, prevails.
 *
 * @param comparableFrom the start of the period whose readings are taken over, hour for hour
 * @param adjustment the percentage of those readings that is taken, for season and circumstances
 */
public record Estimate(
        String contract,
        String point,
        TimeRange time,
        Method method,
        Optional<ClockTime> comparableFrom,
        BigDecimal adjustment,
        String reason)
        implements PointFact {

    public enum Method implements Coded {
        /** The readings of a comparable period (3.8.1). */
        COMPARABLE,
        /** The contracted capacity in every hour (3.8.2). */
        CAPACITY,
        /** Nothing: the month is billed without those hours. */
        WAIVED
    }

    /** The gas days whose readings it takes over, if it takes any. */
    public Optional<GasPeriod> comparableDays() {
        return comparableFrom
                .map(ClockTime::instant)
                .map(start -> TimeRange.of(start, start.plus(time.minutes(), ChronoUnit.MINUTES))
                        .days());
    }

    public List<Text> description() {
        return List.of(
                Text.of("note.estimated", time),
                Text.of(
                        "note.estimate." + method.code(),
                        comparableFrom.map(ClockTime::toString).orElse(""),
                        adjustment.toPlainString()),
                Text.of("note.reason", reason));
    }

    /** The adjusted reading that corresponds to an hour; empty if the comparable period lacks it too. */
    Optional<Long> comparableTo(Instant hour, Map<MeterDay, Readings> metering) {
        Instant source = comparableFrom
                .orElseThrow()
                .instant()
                .plus(Duration.between(time.from().instant(), hour));
        GasDay day = GasDay.containing(source);
        int index = Math.toIntExact(Duration.between(day.start(), source).toHours());
        return Optional.ofNullable(metering.get(new MeterDay(Meter.of(this), day)))
                .filter(readings -> readings.has(index))
                .map(readings -> adjusted(readings.known(index)));
    }

    /** To whole kWh, as readings are (1.4). */
    private long adjusted(long kwh) {
        return adjustment
                .multiply(BigDecimal.valueOf(kwh))
                .movePointLeft(2)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }
}
