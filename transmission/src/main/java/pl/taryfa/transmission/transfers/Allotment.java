package pl.taryfa.transmission.transfers;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.tariff.Clause;

/**
 * Capacity that one contract holds unchanged over a run of days: a booking, or what a transfer left or made of one.
 *
 * @param terms the product, basis and premium, with this holder and capacity
 * @param clauses those of the transfers that shaped it
 */
public record Allotment(Booking terms, GasPeriod period, List<Clause> clauses, List<Text> notes) {

    public static Allotment of(Booking booking) {
        return new Allotment(booking, booking.period(), List.of(), List.of());
    }

    /** Its part in some days, which it must touch. */
    public Allotment during(GasPeriod days) {
        return new Allotment(terms, period.overlap(days).orElseThrow(), clauses, notes);
    }

    /** What follows from a transfer: other terms or days, and a clause and a note to explain them. */
    Allotment after(Booking newTerms, GasPeriod days, Clause clause, Text note) {
        return new Allotment(
                newTerms,
                days,
                Stream.concat(clauses.stream(), Stream.of(clause)).distinct().toList(),
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** What a resale of it gives the buyer. */
    public Allotment resold(Resale resale) {
        Booking bought = terms.recast(resale.code(), resale.contract(), resale.capacity(), terms.premium());
        return after(bought, resale.period(), Clause.RESALE, Text.of("note.bought", resale.period()));
    }
}
