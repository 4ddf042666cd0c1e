package pl.taryfa.transmission.restrictions;

import java.util.List;
import java.util.function.BiFunction;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.rules.RestrictedFlow;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.PointUse;

/**
 * A contract's month at a point, with its restrictions there.
 *
 * @param rows those of the month, and any of other months that adjoin them
 */
record RestrictedPoint(ContractMonth month, PointUse use, List<Restriction> rows) {

    static RestrictedPoint of(PointUse use, ContractMonth month) {
        return new RestrictedPoint(
                month, use, month.all().factsOfAnyMonth(RestrictionsFile.FILE, month.meterAt(use.point())));
    }

    List<Restriction> inMonth() {
        return rows.stream()
                .filter(row -> row.time().days().overlaps(use.month().period()))
                .toList();
    }

    /** The month's rows, with those that only continue one another taken as the one restriction that they are. */
    List<Restriction> wholeRestrictions() {
        return Restriction.wholes(inMonth());
    }

    /** The flow that must have passed under the restrictions in an hour that they may cover only in part. */
    RestrictedFlow flowIn(int hour, BiFunction<String, String, Symbol> symbols) {
        return new RestrictedFlow(
                use.timeOf(hour),
                Calculation.of(symbols.apply("Q", "symbol.flow"), Unit.KWH.of(use.metered(hour))),
                Calculation.of(
                        symbols.apply("M", "symbol.capacity-in-hour"), Unit.KWH_PER_HOUR.of(use.permitted(hour))),
                rows.stream()
                        .map(row -> new RestrictedFlow.Limit(row.time(), Unit.KWH_PER_HOUR.of(row.allowed())))
                        .toList());
    }
}
