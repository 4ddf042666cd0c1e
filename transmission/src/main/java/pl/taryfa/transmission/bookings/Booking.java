package pl.taryfa.transmission.bookings;

import java.math.BigDecimal;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.text.Refusal;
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

    public HourRange hoursIn(GasMonth month) {
        return month.hoursOf(period).skip(firstHour - 1);
    }

    public boolean isStartUp() {
        return product == Product.START_UP;
    }

    /** Refuses a point at which this booking could not have been made. */
    public void requireFit(Point at) {
        if (at.kind() == PointKind.VIRTUAL) {
            throw new Refusal("booking.at-virtual-point", code, point);
        }
        if (pressureReduction && at.group().isEntry()) {
            throw new Refusal("booking.reduction-at-entry", code, point);
        }
    }
}
