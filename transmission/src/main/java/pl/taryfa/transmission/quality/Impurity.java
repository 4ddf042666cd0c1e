package pl.taryfa.transmission.quality;

import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Coded;

/** What gas may hold only so much of (5.3.6). */
public enum Impurity implements Coded {
    HYDROGEN_SULPHIDE("H2S", Unit.MG_PER_M3),
    MERCURY("Hg", Unit.UG_PER_M3),
    SULPHUR("S", Unit.MG_PER_M3);

    private final String formula;
    private final Unit unit;

    Impurity(String formula, Unit unit) {
        this.formula = formula;
        this.unit = unit;
    }

    /** Its chemical formula, which names its line in every language. */
    String formula() {
        return formula;
    }

    Unit unit() {
        return unit;
    }

    Parameter limit() {
        return Parameter.figure(code() + "-limit", unit).aboveZero();
    }
}
