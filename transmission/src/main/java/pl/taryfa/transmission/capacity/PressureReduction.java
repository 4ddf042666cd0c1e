package pl.taryfa.transmission.capacity;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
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

    /** The sum of those lines in złoty, before each is rounded. */
    public static BigFraction unrounded(Holding holding, TariffSchedule tariffs) {
        return Span.over(tariffs, holding.period()).stream()
                .filter(span -> holding.booking().pressureReduction())
                .map(span -> fee(holding, span).exactly(Unit.ZLOTY))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    private static Calculation fee(Holding holding, Span span) {
        return span.share(holding.at(span.tariff().reductionRate(holding.point().area())));
    }

    /** The line of a booking with pressure reduction, for its days under one tariff. */
    public static Charge line(Holding holding, Span span) {
        return new Charge(
                        holding.subject(TYPE, span),
                        span.cite(holding.clausesWith(List.of(Clause.PRESSURE_REDUCTION))),
                        fee(holding, span).toAmount(FEE, holding.notes()),
                        Positions.PRESSURE_REDUCTION,
                        holding.energy(span))
                .noting(
                        holding.booking().isStartUp()
                                ? span.tariff().reading(TransmissionTariff.REDUCTION_ON_START_UP_PEAK)
                                : List.of());
    }
}
