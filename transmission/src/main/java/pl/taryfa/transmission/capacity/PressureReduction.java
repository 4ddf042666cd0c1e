package pl.taryfa.transmission.capacity;

import java.util.List;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.usage.Holding;

/** Pressure reduction at an exit: {@code S_SR × M_p × T / 100} (8.2.2). No multiplier or discount applies (8.2.6). */
public final class PressureReduction {

    public static final ChargeType TYPE = new ChargeType("pressure-reduction", Stage.BASIC);

    private static final Symbol FEE = Symbol.of("O_R", "charge.pressure-reduction");

    private PressureReduction() {}

    public static List<Charge> of(Holding holding, TariffSchedule tariffs) {
        if (!holding.booking().pressureReduction()) {
            return List.of();
        }
        return Span.lines(tariffs, holding.period(), span -> line(holding, span));
    }

    private static Charge line(Holding holding, Span span) {
        Calculation fee = holding.at(span.tariff().reductionRate(holding.point().area()));
        return new Charge(
                holding.subject(TYPE, span),
                span.cite(holding.clausesWith(List.of(Clause.PRESSURE_REDUCTION))),
                span.share(fee).toAmount(FEE, holding.notes()),
                Positions.PRESSURE_REDUCTION,
                holding.energy(span));
    }
}
