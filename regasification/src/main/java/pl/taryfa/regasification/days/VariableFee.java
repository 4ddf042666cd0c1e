package pl.taryfa.regasification.days;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.tariff.Clause;
import pl.taryfa.regasification.tariff.Terminal;

/** {@code S_z × Q_r} on the month's send-out (4.1.5). Where the rate changes, each part is paid on its own gas (4.1.8). */
public final class VariableFee {
    public static final Parameter RATE = Parameter.figure("variable-rate", Unit.ZLOTY_PER_MWH);
    public static final ChargeType TYPE = new ChargeType("regasification-variable", Stage.SECOND);

    private static final Symbol GAS = Symbol.of("Q_r", "symbol.send-out");

    private VariableFee() {}

    public static ContractCharges of(ContractFacts facts) {
        var sendOut = new SendOut(facts.rows(), facts.contract());
        GasPeriod month = facts.month().period();
        List<Charge> lines = sendOut.knownIn(month) == 0
                ? List.of()
                : facts.partsOf(month).stream().map(part -> line(sendOut, part)).toList();
        List<Text> warnings = sendOut.firstUnorderedIn(month).map(day -> Text.of("lng-day.no-order", day)).stream()
                .toList();
        return new ContractCharges(lines, warnings, awaited(sendOut.gapsIn(month)), Optional.empty());
    }

    /** What some days of one month would cost if each had the same send-out, in MWh. */
    public static Stream<Charge> expected(BigDecimal daily, GasPeriod days, TariffSchedule tariffs) {
        return tariffs.split(days).stream().map(part -> {
            Quantity gas =
                    Unit.MWH.of(daily.multiply(BigDecimal.valueOf(part.period().dayCount())));
            return line(part, Calculation.of(GAS, gas), gas, List.of(Clause.VARIABLE_FEE), List.of());
        });
    }

    private static Charge line(SendOut sendOut, TariffSchedule.Part part) {
        GasPeriod days = part.period();
        List<Estimate> estimates = sendOut.estimatesIn(days);

        List<Clause> clauses = new ArrayList<>(List.of(Clause.VARIABLE_FEE));
        if (!days.isWholeMonth()) {
            clauses.add(Clause.VARIABLE_RATE_CHANGE);
        }
        if (!estimates.isEmpty()) {
            clauses.add(Clause.ESTIMATE);
        }
        List<Text> notes = estimates.stream()
                .flatMap(estimate -> estimate.description().stream())
                .toList();
        return line(part, gas(sendOut, days), Quantity.mwhOf(sendOut.knownIn(days)), clauses, notes);
    }

    private static Charge line(
            TariffSchedule.Part part, Calculation gas, Quantity quantity, List<Clause> clauses, List<Text> notes) {
        Calculation fee = part.version()
                .figure(Symbol.of("S_z", "parameter.variable-rate"), RATE)
                .times(gas);
        return new Charge(
                new Subject(TYPE, Terminal.PLACE, "", part.period()),
                Clause.cite(part.version(), clauses),
                fee.toAmount(new Symbol("O_z", TYPE.label()), notes),
                Terminal.VARIABLE_FEE,
                quantity);
    }

    /** The readings, and for each estimate its daily mean × its days. */
    private static Calculation gas(SendOut sendOut, GasPeriod days) {

        Quantity measured = Quantity.mwhOf(sendOut.measuredIn(days));
        List<Estimate> estimates = sendOut.estimatesIn(days);
        if (estimates.isEmpty()) {
            return Calculation.of(GAS, measured);
        }
        Calculation sum = Calculation.of(Symbol.of("Q_m", "symbol.send-out-measured"), measured);
        for (int i = 0; i < estimates.size(); i++) {
            GasPeriod comparable = estimates.get(i).comparable();
            GasPeriod estimated = estimates.get(i).period().overlap(days).orElseThrow();
            int count = estimates.size();
            sum = sum.plus(Calculation.of(
                            Symbol.numbered("Q_p", i, count, "symbol.send-out-comparable"),
                            Quantity.mwhOf(sendOut.measuredIn(comparable)))
                    .dividedBy(Calculation.of(
                            Symbol.numbered("n_p", i, count, "symbol.days-comparable"),
                            Unit.DAY.of(comparable.dayCount())))
                    .times(
                            Symbol.numbered("n_s", i, count, "symbol.days-estimated"),
                            Unit.DAY.of(estimated.dayCount())));
        }
        return sum.as(GAS, Unit.MWH);
    }

    private static List<Text> awaited(List<GasDay> gaps) {
        return gaps.isEmpty() ? List.of() : List.of(Text.of("lng-day.gap", gaps.size(), gaps.get(0)));
    }
}
