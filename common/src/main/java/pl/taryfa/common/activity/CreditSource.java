package pl.taryfa.common.activity;

import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.tariff.TariffVersion;

/**
 * A kind of credit, and the layout whose rows give rise to it.
 *
 * @param timeLimit the clause that says by when it must be granted, if one does
 */
public record CreditSource(ChargeType type, Layout layout, Optional<Function<TariffVersion, Citation>> timeLimit) {
    public static CreditSource of(ChargeType type, FactFile<?> file) {
        return new CreditSource(type, file.layout(), Optional.empty());
    }

    public CreditSource grantedUnder(Function<TariffVersion, Citation> clause) {
        return new CreditSource(type, layout, Optional.of(clause));
    }
}
