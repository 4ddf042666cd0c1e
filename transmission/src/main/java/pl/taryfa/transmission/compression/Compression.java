package pl.taryfa.transmission.compression;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointFact;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Grounds;

/** {@code O_S = S_SS + Q_Z × CRG} (8.1.8), as two lines: the monthly fee, and the share of the compressors' fuel. */
public final class Compression {

    public static final Parameter MONTHLY_FEE = Parameter.figure("compression-fee", Unit.ZLOTY);
    public static final EventCharge CHARGE = EventCharge.of("compression", Positions.COMPRESSION);

    private Compression() {}

    public static ContractCharges of(ContractMonth month) {
        List<ContractCharges> parts = new ArrayList<>();
        parts.add(month.lines(CompressionFiles.TERMS, term -> fixed(term, month)));
        Set<String> served = pointsOf(month.facts(CompressionFiles.TERMS));
        Set<String> reported = pointsOf(month.facts(CompressionFiles.FUEL));
        served.stream()
                .filter(not(reported::contains))
                .forEach(point -> parts.add(ContractCharges.hold(Text.of("compression.no-fuel", point))));
        parts.add(month.each(
                CompressionFiles.FUEL,
                fuel -> served.contains(fuel.point())
                        ? ContractCharges.of(fuel(fuel, month))
                        : ContractCharges.warning(Text.of("compression.no-term", fuel.point()))));
        return ContractCharges.joining(parts);
    }

    private static Set<String> pointsOf(List<? extends PointFact> facts) {
        return facts.stream().map(PointFact::point).collect(Collectors.toCollection(TreeSet::new));
    }

    /** In proportion to the hours of the month that the agreement covers (8.1.5). */
    private static List<Charge> fixed(CompressionTerm term, ContractMonth month) {
        GasPeriod days = month.daysOf(term.period());
        return Span.lines(month.tariffs(), days, span -> {
            Calculation fee =
                    span.tariff().version().figure(Symbol.of("S_SS", "parameter.compression-fee"), MONTHLY_FEE);
            Grounds grounds =
                    new Grounds().cite(Clause.COMPRESSION_FIXED).note("note.compression-fixed", term.period());
            if (!days.equals(month.month().period())) {
                grounds.cite(Clause.COMPRESSION_PART_OF_MONTH);
                fee = fee.times(Symbol.of("T_u", "symbol.hours-served"), Unit.HOUR.of(days.hours()))
                        .dividedBy(Calculation.of(
                                Symbol.of("T", "symbol.hours-of-month"),
                                Unit.HOUR.of(month.month().hours())));
            }
            Subject subject = CHARGE.at(month.point(term.point()).place(), "Sss", span.period());
            return CHARGE.line(subject, span.cite(grounds.clauses()), "O_S", span.share(fee), grounds.notes());
        });
    }

    /** The station's fuel, shared by the energy of compression, at the month's mean price (8.1.6). */
    private static List<Charge> fuel(CompressorFuel fuel, ContractMonth month) {
        if (fuel.burnt() == 0 || fuel.work() == 0) {
            return List.of();
        }
        Point point = month.point(fuel.point());
        GasPeriod days = month.month().period();
        Calculation share = Calculation.of(Symbol.of("Q", "symbol.station-fuel"), Unit.KWH.of(fuel.burnt()))
                .times(Symbol.of("E_k", "symbol.compression-work"), Unit.KWH.of(fuel.work()))
                .dividedBy(Calculation.of(Symbol.of("E", "symbol.station-work"), Unit.KWH.of(fuel.allWork())))
                .as(Symbol.of("Q_Z", "symbol.fuel-share"), Unit.KWH);
        Calculation fee = share.times(
                month.prices().meanOver(days, PriceIndex.CRG, fuel.gas().orElse(point.area())));
        return List.of(CHARGE.line(
                CHARGE.at(point.place(), "Qz", days),
                month.tariffOn(days.to()).cite(Clause.COMPRESSION_FUEL),
                "O_S",
                fee,
                List.of(Text.of("note.compression-fuel"))));
    }
}
