package pl.taryfa.transmission.balancing;

import java.util.List;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;

/**
 * A day's gas that strayed from its nomination (network code 19.10) or its forecast (19.11.10) by more than the
 * tolerance: {@code (abs(N − I) / N − 10%) × N × 0.01 × CRG}, or {@code I × 0.01 × CRG} where nothing was announced.
 */
public final class Miss {

    /** What was announced, with the network code's own symbols for it. */
    private enum Of implements Coded {
        NOMINATION("N_z", "I_g", "PNWW", "ONWW", Clause.NOMINATION_MISS, Clause.NOMINATION_OF_ZERO),
        FORECAST("IPT", "IZM", "WTP", "ONP", Clause.FORECAST_MISS, Clause.FORECAST_OF_ZERO);

        private final String announced;
        private final String actual;
        private final String deviation;
        private final String charge;
        private final Clause clause;
        private final Clause clauseOfZero;

        Of(String announced, String actual, String deviation, String charge, Clause clause, Clause clauseOfZero) {
            this.announced = announced;
            this.actual = actual;
            this.deviation = deviation;
            this.charge = charge;
            this.clause = clause;
            this.clauseOfZero = clauseOfZero;
        }
    }

    private static final Parameter TOLERANCE = Parameter.table("miss-tolerance", Unit.PERCENT, Of.values());
    private static final Parameter FACTOR = Parameter.table("miss-factor", Unit.NONE, Of.values());

    public static final List<Parameter> PARAMETERS = List.of(TOLERANCE, FACTOR);

    private final Of kind;
    private final ContractMonth month;
    private final Point point;
    private final GasDay day;
    private final TransmissionTariff tariff;

    private Miss(Of kind, ContractMonth month, String point, GasDay day) {
        this.kind = kind;
        this.month = month;
        this.point = month.point(point);
        this.day = day;
        this.tariff = month.tariffOn(day);
    }

    public static ContractCharges ofNominations(ContractMonth month) {
        return month.lines(
                BalancingFiles.ALLOCATIONS,
                allocation -> allocation
                        .nominated()
                        .filter(nominated -> month.point(allocation.point()).isPhysicalExit())
                        .map(nominated -> new Miss(Of.NOMINATION, month, allocation.point(), allocation.day())
                                .lines(nominated, allocation.settled()))
                        .orElse(List.of()));
    }

    public static ContractCharges ofForecasts(ContractMonth month) {
        return month.lines(
                BalancingFiles.FORECASTS,
                forecast -> new Miss(Of.FORECAST, month, forecast.point(), forecast.day())
                        .lines(forecast.forecast(), forecast.measured()));
    }

    private List<Charge> lines(long announcedKwh, long actualKwh) {
        if (announcedKwh == actualKwh) {
            return List.of();
        }
        Calculation actual = Calculation.of(Symbol.of(kind.actual, "symbol.gas-taken"), Unit.KWH.of(actualKwh));
        if (announcedKwh == 0) {
            return List.of(line(actual, kind.clauseOfZero, List.of(Text.of("note.zero-" + kind.code()))));
        }
        Calculation announced =
                Calculation.of(Symbol.of(kind.announced, "symbol.announced." + kind.code()), Unit.KWH.of(announcedKwh));
        Calculation deviation = announced
                .minus(actual)
                .absolute()
                .dividedBy(announced)
                .as(Symbol.of(kind.deviation, "symbol.deviation"), Unit.NONE);
        Calculation tolerance = tariff.version().figure(Symbol.of("p", "parameter.miss-tolerance"), TOLERANCE, kind);
        return deviation.isAbove(tolerance)
                ? List.of(line(deviation.minus(tolerance).times(announced), kind.clause, List.of()))
                : List.of();
    }

    private Charge line(Calculation gas, Clause clause, List<Text> notes) {
        Calculation fee = gas.times(tariff.version().figure(Symbol.of("k", "parameter.miss-factor"), FACTOR, kind))
                .times(month.price(PriceIndex.CRG, point.area(), day));
        EventCharge charge = EventCharge.of(kind.code() + "-miss", Positions.MISS);
        return charge.line(charge.at(point.place(), "", day.period()), tariff.cite(clause), kind.charge, fee, notes);
    }
}
