package pl.taryfa.common.lapses;

import java.util.ArrayList;
import java.util.List;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.charge.Position;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;

/**
 * A fixed credit for a lapse or, for a delay, one for each day at that day's tariff.
 *
 * @param amounts the tariff's table of them, by kind
 */
public record LapseCredit(Parameter amounts, Position position) {
    public static final ChargeType TYPE = new ChargeType("service-credit", Stage.SECOND);

    public Charge line(String reference, LapseKind kind, TariffSchedule.Part part, Citation citation) {
        Calculation credit = part.version().figure(Symbol.of("S", "parameter.service-credit"), amounts, kind);
        if (kind.isPaidByTheDay()) {
            credit = credit.times(
                    Symbol.of("n", "symbol.days-of-delay"),
                    Unit.NONE.of(part.period().dayCount()));
        }
        List<Text> notes = new ArrayList<>(List.of(kind.label()));
        part.version().noteOn(amounts, kind).ifPresent(origin -> notes.add(Text.of("note.basis-of-amount", origin)));
        return new Charge(
                new Subject(TYPE, Place.SERVICE, reference, part.period()),
                citation,
                credit.negated().toAmount(new Symbol("B", TYPE.label()), notes),
                position,
                Quantity.ONE_ITEM);
    }
}
