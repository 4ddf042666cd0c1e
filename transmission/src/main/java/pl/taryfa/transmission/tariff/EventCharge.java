package pl.taryfa.transmission.tariff;

import java.util.List;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.charge.Position;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.text.Text;

/** A kind of second-stage charge that has no natural quantity, so that an invoice counts each line as one item. */
public record EventCharge(ChargeType type, Position position) {

    public static EventCharge of(String code, Position position) {
        return new EventCharge(new ChargeType(code, Stage.SECOND), position);
    }

    public Subject at(Place place, String reference, GasPeriod period) {
        return new Subject(type, place, reference, period);
    }

    /** A line whose result bears a symbol of the tariff's. */
    public Charge line(Subject subject, Citation citation, String symbol, Calculation amount, List<Text> notes) {
        return new Charge(
                subject,
                citation,
                amount.toAmount(new Symbol(symbol, type.label()), notes),
                position,
                Quantity.ONE_ITEM);
    }
}
