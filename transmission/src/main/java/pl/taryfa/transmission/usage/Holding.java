package pl.taryfa.transmission.usage;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Basis;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.transfers.Allotment;

/**
 * The part of a booking that falls in the billed month, after any resale or conversion.
 *
 * @param transferClauses and {@code transferNotes} explain those
 */
public record Holding(
        Booking booking,
        Point point,
        GasPeriod period,
        HourRange hours,
        List<Clause> transferClauses,
        List<Text> transferNotes) {

    public static Holding of(Allotment allotment, Point point, GasMonth month) {
        Booking booking = allotment.terms();
        HourRange hours = month.hoursOf(allotment.period()).skip(booking.firstHour() - 1);
        return new Holding(booking, point, allotment.period(), hours, allotment.clauses(), allotment.notes());
    }

    public boolean isFirm() {
        return booking.basis() == Basis.FIRM;
    }

    /** What a line at this booking's price says of how the tariff is read. */
    public List<Text> readingOfPrice(TransmissionTariff tariff) {
        return booking.basis() == Basis.INTERRUPTIBLE || booking.basis() == Basis.CONDITIONALLY_FIRM
                ? tariff.reading(TransmissionTariff.ROUNDED_DISCOUNT)
                : List.of();
    }

    /** A line's own clauses, and those of the transfers. */
    public List<Clause> clausesWith(List<Clause> own) {
        return Stream.concat(own.stream(), transferClauses.stream()).toList();
    }

    /** A price for each kWh/h and hour, times the capacity paid for and the hours held: {@code × M_p × T}. */
    public Calculation at(Calculation price) {
        return forCapacity(price).times(duration());
    }

    /** The same for a tariff's rate, which on the transit pipeline is for a day, however many hours it has. */
    public Calculation atRate(Calculation rate) {
        return point.group().isTransit() && booking.product() != Product.WITHIN_DAY
                ? forCapacity(rate).times(Symbol.of("T", "symbol.days-held"), Unit.DAY.of(period.dayCount()))
                : at(rate);
    }

    public Calculation duration() {
        return Calculation.of(Symbol.of("T", "symbol.hours-held"), Unit.HOUR.of(hours.count()));
    }

    public Subject subject(ChargeType type, Span span) {
        return span.subject(type, point, booking.code());
    }

    public Quantity energy(Span span) {
        return span.energy(booking.paidCapacity(), hours.count());
    }

    /** Says what was booked, so that a line can be read without the booking at hand. */
    public List<Text> notes() {
        Stream<Text> terms = Stream.of(
                Text.of("note.product." + booking.product().code(), booking.period(), booking.firstHour()),
                Text.of("note.basis." + booking.basis().code()));
        return Stream.concat(terms, transferNotes.stream()).toList();
    }

    public boolean isWholeMonth() {
        return period.isWholeMonth();
    }

    private Calculation forCapacity(Calculation price) {
        String meaning = booking.isStartUp() ? "symbol.start-up-minimum" : "symbol.capacity";
        return price.times(Symbol.of("M_p", meaning), Unit.KWH_PER_HOUR.of(booking.paidCapacity()));
    }
}
