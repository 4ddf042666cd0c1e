package pl.taryfa.transmission.quality;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.HourRange;

/**
 * What the gas at a point was like on one gas day, or in some of its hours. Anything may be unmeasured.
 *
 * @param calorificValue in kWh/m³
 * @param dewPoint of water, in °C
 * @param consent whether a low calorific value was accepted in writing (5.3.5)
 * @param part the hours of the day for which the values hold; empty for the whole day
 */
public record Sample(
        String point,
        GasDay day,
        Optional<BigDecimal> calorificValue,
        Map<Impurity, BigDecimal> impurities,
        Optional<BigDecimal> dewPoint,
        boolean consent,
        Optional<Hours> part) {

    /** Hours of a gas day, counted from 1, with both ends included. */
    public record Hours(int first, int last) {}

    /** One for the whole day. */
    public Sample(
            String point,
            GasDay day,
            Optional<BigDecimal> calorificValue,
            Map<Impurity, BigDecimal> impurities,
            Optional<BigDecimal> dewPoint,
            boolean consent) {
        this(point, day, calorificValue, impurities, dewPoint, consent, Optional.empty());
    }

    /** Its hours, by their positions in its month. */
    HourRange hours() {
        HourRange ofDay = day.month().hoursOf(day.period());
        return part.map(some -> new HourRange(ofDay.start() + some.first - 1, ofDay.start() + some.last))
                .orElse(ofDay);
    }

    /** Where two samples give one parameter for an hour, a part of the day prevails over the whole, and a later part over an earlier. */
    boolean prevailsOver(Sample other) {
        return day.equals(other.day)
                && part.map(Hours::first).orElse(0)
                        > other.part.map(Hours::first).orElse(0);
    }
}
