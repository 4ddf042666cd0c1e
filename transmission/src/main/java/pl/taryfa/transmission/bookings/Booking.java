package pl.taryfa.transmission.bookings;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointKind;

/**
 * One allocation of capacity.
 *
 * @param firstHour the hour of its first gas day in which it starts: 1, unless it is within-day
 * @param capacity in kWh/h; for a start-up, PPRmax
 * @param minimum PPRmin, in kWh/h, for a start-up alone
 * @param premium the auction premium, in the unit of the rate; zero if there is none
 * @param overNomination granted by over-nomination rather than allocated beforehand (4.1.8-9)
 * @param cancelled entered by mistake, and so not billed
 */
public record Booking(
        String code,
        String contract,
        String point,
        Product product,
        Basis basis,
        GasPeriod period,
        int firstHour,
        long capacity,
        Optional<Long> minimum,
        BigDecimal premium,
        boolean pressureReduction,
        boolean overNomination,
        boolean cancelled) {

    /** The capacity paid for whatever flows: all of it, or for a start-up its minimum (4.3.2.2). */
    public long paidCapacity() {
        return minimum.orElse(capacity);
    }

    /** The same terms under another code, or for another holder, capacity or premium. */
    public Booking recast(String newCode, String holder, long newCapacity, BigDecimal newPremium) {
        return new Booking(
                newCode,
                holder,
                point,
                product,
                basis,
                period,
                firstHour,
                newCapacity,
                minimum,
                newPremium,
                pressureReduction,
                overNomination,
                cancelled);
    }

    /** The time for which it holds on some of its days. */
    public TimeRange timeIn(GasPeriod days) {
        return timeOf(days, firstHour);
    }

    public static TimeRange timeOf(GasPeriod days, int firstHour) {
        return TimeRange.of(
                days.from().start().plus(firstHour - 1L, ChronoUnit.HOURS),
                days.to().end());
    }

    public boolean isStartUp() {
        return product == Product.START_UP;
    }

    /** What rules out a booking at a point, if anything does. */
    static Optional<Text> misfit(String booking, boolean pressureReduction, Point at) {
        if (at.kind() == PointKind.VIRTUAL) {
            return Optional.of(Text.of("booking.at-virtual-point", booking, at.code()));
        }
        if (pressureReduction && at.group().isEntry()) {
            return Optional.of(Text.of("booking.reduction-at-entry", booking, at.code()));
        }
        return Optional.empty();
    }

    Optional<Text> misfitAmong(Map<String, Point> points) {
        return Optional.ofNullable(points.get(point)).flatMap(at -> misfit(code, pressureReduction, at));
    }

    /** Refuses a point that has changed so that this booking could not be made there. */
    public void requireFit(Point at) {
        Optional<Text> misfit = misfit(code, pressureReduction, at);
        if (misfit.isPresent()) {
            throw new Refusal(misfit.get());
        }
    }
}
