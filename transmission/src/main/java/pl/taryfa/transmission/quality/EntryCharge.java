package pl.taryfa.transmission.quality;

import java.util.List;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.PointFact;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.usage.ContractMonth;

/**
 * A charge for bad gas or low pressure at an entry (network code 19.13). The operator's guide names the seven kinds and
 * gives no formula, so the clerk enters the amount and says how it was reached.
 */
public record EntryCharge(String code, String contract, String point, GasDay day, Kind kind, Money amount, String basis)
        implements PointFact {

    public enum Kind implements Coded {
        CALORIFIC_WITH_CONSENT,
        CALORIFIC,
        HYDROGEN_SULPHIDE,
        SULPHUR,
        MERCURY,
        DEW_POINT,
        PRESSURE
    }

    private static final EventCharge QUALITY = EventCharge.of("entry-quality", Positions.ENTRY_QUALITY);
    private static final EventCharge PRESSURE = EventCharge.of("entry-pressure", Positions.ENTRY_QUALITY);

    public static ContractCharges of(ContractMonth month) {
        return month.lines(EntryChargesFile.FILE, charge -> List.of(charge.line(month)));
    }

    private Charge line(ContractMonth month) {
        EventCharge charge = kind == Kind.PRESSURE ? PRESSURE : QUALITY;
        return charge.line(
                charge.at(month.point(point).place(), code, day.period()),
                month.tariffOn(day).cite(Clause.ENTRY_QUALITY),
                "O",
                Calculation.of(Symbol.of("K", "symbol.entered-amount"), amount),
                List.of(Text.of("entry-charge." + kind.code()), Text.of("note.basis-of-amount", basis)));
    }
}
